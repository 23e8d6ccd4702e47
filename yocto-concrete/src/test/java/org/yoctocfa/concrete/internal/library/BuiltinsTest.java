package org.yoctocfa.concrete.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.SourceException;

/** Each script's {@code .out} file is what Node 22 prints for {@code show.js} and the script. */
class BuiltinsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "inspect",
        "console",
        "errors",
        "json",
        "numbers",
        "texts",
        "nested",
        "patterns",
        "collections",
        "loop",
        "dates",
        "helpers",
        "hooks",
        "buffers",
        "decoders",
        "binary",
        "clones",
        "proxies"
      })
  void printsWhatNodePrints(String name) throws IOException {
    StringBuilder output = new StringBuilder();
    Outcome outcome =
        JavaScript.MACHINE.run(
            Program.parse(resource("show.js") + resource(name + ".js")),
            RunOptions.defaults(Language.JS).withOutput(line -> output.append(line).append('\n')));
    assertEquals(resource(name + ".out"), output.toString());
    assertInstanceOf(Outcome.Value.class, outcome);
  }

  @ParameterizedTest
  @CsvSource({
    "process.report, process.report",
    "process.report = 1, process.report",
    "(1).toLocaleString('de'), Intl.NumberFormat"
  })
  void anAbsentBuiltInStopsTheRunAtItsUse(String use, String name) {
    Program program = Program.parse("try {\n" + use + "\n} catch {}");
    SourceException stop =
        assertThrows(
            SourceException.class,
            () -> JavaScript.MACHINE.run(program, RunOptions.defaults(Language.JS)));
    assertTrue(stop.reason().endsWith(" " + name), stop.reason());
    assertEquals(2, stop.place().orElseThrow().line());
  }

  private static String resource(String name) throws IOException {
    try (InputStream stream = BuiltinsTest.class.getResourceAsStream("scripts/" + name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
