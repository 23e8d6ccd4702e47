package org.yoctocfa.concrete.internal.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.syntax.internal.core.BinaryOperator;

class PrimitivesTest {
  @ParameterizedTest
  @CsvSource({
    "'', 0",
    "' 12 ', 12",
    "-0, -0.0",
    ".5, 0.5",
    "5., 5",
    "1e3, 1000",
    "-Infinity, -Infinity",
    "0x1F, 31",
    "0b11, 3",
    "0o17, 15",
    "010, 10",
    "0x20000000000001, 9007199254740992",
    "0x2000000000000100000000001, 1.584563250285287e29",
    "-0x1, NaN",
    "., NaN",
    "1e, NaN",
    "1d, NaN",
    "1f, NaN",
    "0x, NaN",
    "0x1p3, NaN",
    "1_0, NaN",
    "infinity, NaN",
    "0b2, NaN"
  })
  void readsNumbersByTheStandard(String text, double expected) {
    assertEquals(expected, Primitives.toNumber(text));
  }

  @ParameterizedTest
  @CsvSource({
    "4294967297, 1",
    "2147483648, -2147483648",
    "-1.9, -1",
    "NaN, 0",
    "Infinity, 0",
    "1e21, -559939584",
    "9223372036854775808, 0"
  })
  void wrapsIntegers(double number, int expected) {
    assertEquals(expected, Primitives.toInt32(number));
  }

  @ParameterizedTest
  @CsvSource({
    "REMAINDER, -4, 2, -0.0", "REMAINDER, 5, -3, 2", "REMAINDER, 1, 0, NaN",
    "REMAINDER, 1, Infinity, 1", "POWER, 1, Infinity, NaN", "POWER, NaN, 0, 1",
    "SHIFT_LEFT, 1, 33, 2", "SHIFT_RIGHT_UNSIGNED, -1, 0, 4294967295"
  })
  void computesTheEdgesOfArithmetic(BinaryOperator operator, double a, double b, double expected) {
    assertEquals(expected, Primitives.binary(operator, a, b));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "4294967294, 4294967294", "4294967295, -1", "01, -1", "-1, -1", "'', -1"})
  void knowsArrayIndices(String name, long expected) {
    assertEquals(expected, Primitives.arrayIndex(name));
  }
}
