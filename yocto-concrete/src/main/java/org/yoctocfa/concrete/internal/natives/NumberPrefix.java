package org.yoctocfa.concrete.internal.natives;

import java.math.BigInteger;

/** Reads a number from the start of a text, as {@code parseInt} and {@code parseFloat} do. */
final class NumberPrefix {
  /** With more significant digits than this, any integer is beyond the doubles. */
  private static final int MOST_DIGITS = 1100;

  private NumberPrefix() {}

  static double integer(String input, int givenRadix) {
    String text = StringNatives.trim(input, true, false);
    int start = afterSign(text, 0);
    int radix = givenRadix == 0 ? 10 : givenRadix;
    if ((givenRadix == 0 || radix == 16) && text.regionMatches(true, start, "0x", 0, 2)) {
      start += 2;
      radix = 16;
    }
    int end = radix < 2 || radix > 36 ? start : afterDigits(text, start, radix);
    if (end == start) {
      return Double.NaN;
    }
    while (start < end - 1 && text.charAt(start) == '0') {
      start++;
    }
    double magnitude;
    if (end - start <= 12) {
      magnitude = (double) Long.parseLong(text, start, end, radix);
    } else if (end - start <= MOST_DIGITS) {
      magnitude = new BigInteger(text.substring(start, end), radix).doubleValue();
    } else {
      magnitude = Double.POSITIVE_INFINITY;
    }
    return text.charAt(0) == '-' ? -magnitude : magnitude;
  }

  static double decimal(String input) {
    String text = StringNatives.trim(input, true, false);
    int start = afterSign(text, 0);
    if (text.startsWith("Infinity", start)) {
      return text.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    int whole = afterDigits(text, start, 10);
    int end = text.startsWith(".", whole) ? afterDigits(text, whole + 1, 10) : whole;
    if (whole == start && end <= whole + 1) {
      return Double.NaN;
    }
    if (text.regionMatches(true, end, "e", 0, 1)) {
      int digits = afterSign(text, end + 1);
      int exponentEnd = afterDigits(text, digits, 10);
      end = exponentEnd > digits ? exponentEnd : end;
    }
    return Double.parseDouble(text.substring(0, end));
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int from, int radix) {
    int at = from;
    while (at < text.length()
        && text.charAt(at) < 128
        && Character.digit(text.charAt(at), radix) >= 0) {
      at++;
    }
    return at;
  }
}
