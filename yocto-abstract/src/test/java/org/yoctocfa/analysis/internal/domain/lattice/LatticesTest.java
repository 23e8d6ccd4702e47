package org.yoctocfa.analysis.internal.domain.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.analysis.Arithmetic;
import org.yoctocfa.analysis.Comparison;

/** What the laws leave open: that each lattice knows as much as it should. */
class LatticesTest {
  private final Intervals intervals = new Intervals();

  private static Interval range(double low, double high) {
    return Interval.of(low).join(Interval.of(high));
  }

  @ParameterizedTest
  @CsvSource({
    "MULTIPLY, -2, 3, -5, 4, -15..12",
    "DIVIDE, 1, 2, 0, 4, '[0.25, Infinity]'",
    "DIVIDE, 0, 2, 0, 4, '[0, Infinity] | NaN'",
    "REMAINDER, 0, 1000, 7, 7, 0..6",
    "BIT_AND, -100, 1e20, 255, 255, 0..255",
    "SHIFT_RIGHT_UNSIGNED, -1, 1, 28, 28, 0..15"
  })
  void intervalsCompute(Arithmetic operator, double a, double b, double c, double d, String text) {
    assertEquals(text, intervals.show(intervals.apply(operator, range(a, b), range(c, d))));
  }

  @Test
  void intervalsWidenToLiteralsAndAreRefinedByBranches() {
    Interval widened = intervals.forLiterals(Set.of(10.0)).widen(range(0, 1), range(1, 2));
    assertEquals(range(0, 10), widened);
    assertEquals(range(0, 9), intervals.refine(widened, Comparison.LESS, Interval.of(10), true));
    assertEquals(
        Interval.of(10), intervals.refine(widened, Comparison.LESS, Interval.of(10), false));
  }

  @Test
  void aProductOfPositivesMayUnderflowOrOverflow() {
    Signs signs = new Signs();
    assertEquals(
        "0 | positive | Infinity",
        signs.show(signs.apply(Arithmetic.MULTIPLY, signs.of(2.0), signs.of(3.0))));
  }

  @Test
  void tooManyNamesAreStillNoIndex() {
    StringSets sets = new StringSets(1);
    assertFalse(sets.mayBeNumeric(sets.join(sets.of("a"), sets.of("b"))));
    assertFalse(sets.mayBeNumeric(sets.concat(sets.of("_"), sets.top())));
    assertTrue(sets.mayBeNumeric(sets.concat(sets.of("-"), sets.top())));
  }

  @Test
  void prefixesKeepWhatIsShared() {
    Prefixes prefixes = new Prefixes();
    assertEquals(
        "\"on\" + string", prefixes.show(prefixes.join(prefixes.of("onA"), prefixes.of("onB"))));
  }
}
