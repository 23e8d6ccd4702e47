package org.yoctocfa.bench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.bench.internal.settings.Settings;

class BenchTest {
  @ParameterizedTest
  @CsvSource({
    "task=race, 'jmh, growth, peers, apps or dependencies'",
    "programs=nothing-here, nothing-here is no file",
    "programs=worst-case:0, from 1 to",
    "programs=copies:3, copies:N:PROGRAM",
    "benchmarks=lex, some of parse",
    "configurations=0cfa+numbers=roman, roman",
    "plugins=absent.jar, absent.jar",
    "timeout=soon, bench.timeout",
    "jmh=-nonsense, bench.jmh"
  })
  void refusesWrongSettingsBeforeMeasuring(String setting, String message, @TempDir Path folder) {
    java.io.ByteArrayOutputStream out = new java.io.ByteArrayOutputStream();
    Settings settings = new Settings(setting, "output=" + folder);
    RuntimeException refusal =
        assertThrows(RuntimeException.class, () -> Bench.run(settings, new PrintStream(out)));
    assertTrue(refusal.getMessage().contains(message), refusal::toString);
    assertEquals(0, out.size());
  }
}
