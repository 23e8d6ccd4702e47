package org.yoctocfa.syntax.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTextTest {
  @ParameterizedTest
  @CsvSource({
    "-0.0, 0",
    "1.5, 1.5",
    "2e23, 2e+23",
    "4.9e-324, 5e-324",
    "1e21, 1e+21",
    "1e20, 100000000000000000000",
    "1e-6, 0.000001",
    "-1.5e-7, -1.5e-7",
    "9007199254740992, 9007199254740992",
    "0.30000000000000004, 0.30000000000000004",
    "NaN, NaN",
    "-Infinity, -Infinity"
  })
  void printsAsJavaScriptDoes(double number, String text) {
    assertEquals(text, NumberText.of(number));
  }

  @Property(seed = "1")
  void readsBackAsTheSameNumber(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L) + 0.0;
    assertEquals(number, Double.parseDouble(NumberText.of(number)));
  }
}
