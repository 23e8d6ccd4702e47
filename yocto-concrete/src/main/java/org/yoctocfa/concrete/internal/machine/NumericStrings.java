package org.yoctocfa.concrete.internal.machine;

/** The standard's StringToNumber. */
final class NumericStrings {
  private NumericStrings() {}

  /** A text without the white space at its ends. */
  static String trimmed(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && Primitives.isWhitespace(text.charAt(start))) {
      start++;
    }
    while (start < end && Primitives.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static double parse(String text) {
    String literal = trimmed(text);
    if (literal.isEmpty()) {
      return 0;
    }
    if (literal.length() > 2 && literal.charAt(0) == '0') {
      int bits = bitsPerDigit(literal.charAt(1));
      if (bits > 0) {
        return integer(literal, bits);
      }
    }
    return isDecimal(literal) ? Double.parseDouble(literal) : Double.NaN;
  }

  static int bitsPerDigit(char prefix) {
    return switch (prefix) {
      case 'x', 'X' -> 4;
      case 'o', 'O' -> 3;
      case 'b', 'B' -> 1;
      default -> 0;
    };
  }

  /** Keeps the leading bits, and whether any later one is set, which is all that rounding needs. */
  private static double integer(String literal, int bits) {
    long leading = 0;
    int dropped = 0;
    for (int i = 2; i < literal.length(); i++) {
      char c = literal.charAt(i);
      int digit = c < 128 ? Character.digit(c, 1 << bits) : -1;
      if (digit < 0) {
        return Double.NaN;
      } else if (leading < 1L << 58) {
        leading = (leading << bits) | digit;
      } else {
        leading |= digit == 0 ? 0 : 1;
        dropped += bits;
      }
    }
    return Math.scalb((double) leading, dropped);
  }

  private static boolean isDecimal(String literal) {
    int start = skipSign(literal, 0);
    if (literal.startsWith("Infinity", start)) {
      return start + "Infinity".length() == literal.length();
    }
    int end = skipDigits(literal, start);
    boolean point = literal.startsWith(".", end);
    if (point) {
      end = skipDigits(literal, end + 1);
    }
    if (end - start == (point ? 1 : 0)) {
      return false;
    }
    if (literal.startsWith("e", end) || literal.startsWith("E", end)) {
      int exponent = skipSign(literal, end + 1);
      end = skipDigits(literal, exponent);
      if (end == exponent) {
        return false;
      }
    }
    return end == literal.length();
  }

  private static int skipSign(String text, int at) {
    return text.startsWith("+", at) || text.startsWith("-", at) ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}
