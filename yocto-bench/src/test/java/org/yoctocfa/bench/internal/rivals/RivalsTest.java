package org.yoctocfa.bench.internal.rivals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import org.joni.Regex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.concrete.internal.regexp.CompiledPattern;
import org.yoctocfa.syntax.internal.regexp.PatternParser;

/** A race is fair only if both sides do the same work, and do some. */
class RivalsTest {
  private static void assertSameWork(long ours, long library) {
    assertNotEquals(0, ours);
    assertEquals(ours, library);
  }

  @Test
  void bothSidesComputeTheSame() {
    PersistentMaps maps = new PersistentMaps();
    maps.program = "tinyqueue";
    maps.record();
    assertSameWork(maps.ours(), maps.library());
    AddressSets sets = new AddressSets();
    sets.program = "tinyqueue";
    sets.record();
    assertSameWork(sets.ours(), sets.library());
    IdTables tables = new IdTables();
    tables.program = "tinyqueue";
    tables.record();
    assertSameWork(tables.ours(), tables.library());
    ReaderSets readers = new ReaderSets();
    readers.program = "tinyqueue";
    readers.record();
    assertSameWork(readers.ours(), readers.library());
    Matchers matchers = new Matchers();
    matchers.program = "minimist";
    matchers.record();
    assertSameWork(matchers.ours(), matchers.library());
  }

  /** Why speed does not decide this pairing. The index is where Node finds the first match. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          (?<=a+)b            #   # aab # 2
          \\1(a)              #   # a   # 0
          ^(?:(a)|b)*\\1$     #   # ab  # 0
          [\\p{L}--[a-z]]     # v # aB  # 1
          \\u{61}             # u # ba  # 1
          (?<n>a)\\k<n>     #   # baa # 1
          """)
  void joniDepartsFromTheStandard(String pattern, String given, String text, int index) {
    String flags = Objects.requireNonNullElse(given, "");
    assertEquals(
        index,
        new CompiledPattern(PatternParser.parse(pattern, flags)).find(text, 0, false, 1000)[0]);
    Regex regex = Matchers.compile(pattern, flags);
    assertTrue(regex == null || Matchers.search(regex, Matchers.bytes(text)) != index);
  }
}
