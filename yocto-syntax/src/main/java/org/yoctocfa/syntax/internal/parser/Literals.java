package org.yoctocfa.syntax.internal.parser;

import java.math.BigInteger;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.Characters;

/** The values of numbers, strings and templates, read from their text. */
final class Literals {
  /** Reading digits takes quadratic time. */
  private static final int MAX_BIGINT_DIGITS = 100_000;

  private Literals() {}

  /** The radix that a letter after a leading zero stands for. */
  static int radix(char letter) {
    return switch (letter) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  /** A Double or a BigInteger. */
  static Object number(Place place, boolean strict) {
    String text = place.text();
    boolean leadingZero = text.length() > 1 && text.charAt(0) == '0';
    int radix = leadingZero ? radix(text.charAt(1)) : 10;
    boolean legacy = leadingZero && (Character.isDigit(text.charAt(1)) || text.charAt(1) == '_');
    int wholeDigits = 0;
    while (legacy && wholeDigits < text.length() && Character.isDigit(text.charAt(wholeDigits))) {
      wholeDigits++;
    }
    for (int i = text.indexOf('_'); i >= 0; i = text.indexOf('_', i + 1)) {
      if (i == wholeDigits
          || i + 1 == text.length()
          || Characters.digit(text.charAt(i - 1), radix) < 0
          || Characters.digit(text.charAt(i + 1), radix) < 0) {
        throw Errors.at(place, "A numeric separator is not allowed here");
      }
    }
    boolean big = text.endsWith("n");
    String digits =
        text.substring(radix == 10 ? 0 : 2, text.length() - (big ? 1 : 0)).replace("_", "");
    if (digits.isEmpty()) {
      throw Errors.at(place, "This number has no digits");
    } else if (legacy && (strict || big)) {
      throw Errors.at(
          place,
          big ? "A BigInt cannot start with 0" : "A number cannot start with 0 in strict mode");
    } else if (big) {
      return bigInt(digits, radix, place);
    } else if (radix != 10) {
      return integer(digits, radix);
    }
    return legacy && allDigits(digits, 8) ? integer(digits, 8) : Double.parseDouble(digits);
  }

  private static BigInteger bigInt(String digits, int radix, Place place) {
    if (!allDigits(digits, radix)) {
      throw Errors.at(place, "A BigInt cannot have a fraction or an exponent");
    } else if (digits.length() > MAX_BIGINT_DIGITS) {
      throw new SourceException(
          place, "This BigInt is too long: the limit is " + MAX_BIGINT_DIGITS + " digits");
    }
    return new BigInteger(digits, radix);
  }

  private static boolean allDigits(String text, int radix) {
    for (int i = 0; i < text.length(); i++) {
      if (Characters.digit(text.charAt(i), radix) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The value of the string literal at a place. */
  static String string(Place place, boolean strict) {
    return cooked(
        place.source().text().substring(place.start() + 1, place.end() - 1), place, !strict);
  }

  private static double integer(String digits, int radix) {
    int first = 0;
    while (first < digits.length() - 1 && digits.charAt(first) == '0') {
      first++;
    }
    // BigInteger takes quadratic time, and no double has more than 1024 digits.
    return digits.length() - first > 1024
        ? Double.POSITIVE_INFINITY
        : new BigInteger(digits.substring(first), radix).doubleValue();
  }

  /**
   * The value of the text between a string's quotes, or of a piece of a template. Octal escapes are
   * refused in templates and in strict code.
   */
  static String cooked(String text, Place place, boolean allowOctal) {
    if (text.indexOf('\\') < 0 && text.indexOf('\r') < 0) {
      return text;
    }
    StringBuilder value = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      char c = text.charAt(i);
      if (c == '\\') {
        i = escape(text, i, value, place, allowOctal);
      } else {
        value.append(c == '\r' ? '\n' : c);
        i += text.startsWith("\r\n", i) ? 2 : 1;
      }
    }
    return value.toString();
  }

  /** Appends what the escape at an offset stands for, and returns its end. */
  private static int escape(
      String text, int at, StringBuilder value, Place place, boolean allowOctal) {
    char c = text.charAt(at + 1);
    int end = at + 2;
    if (c == 'u') {
      end = Characters.unicodeEscapeEnd(text, at);
      if (end < 0) {
        throw Errors.at(place, "Invalid Unicode escape");
      }
      value.appendCodePoint(Characters.unicodeEscape(text, at, end));
    } else if (c == 'x') {
      end = at + 4;
      if (end > text.length()
          || Characters.digit(text.charAt(at + 2), 16) < 0
          || Characters.digit(text.charAt(at + 3), 16) < 0) {
        throw Errors.at(place, "Invalid hexadecimal escape");
      }
      value.append((char) Integer.parseInt(text, at + 2, end, 16));
    } else if (c >= '0' && c <= '9') {
      boolean digitFollows = end < text.length() && Characters.digit(text.charAt(end), 10) >= 0;
      if (!allowOctal && (c != '0' || digitFollows)) {
        throw Errors.at(place, "Octal escapes are not allowed in strict mode or in templates");
      }
      int limit = Math.min(text.length(), at + (c <= '3' ? 4 : 3));
      while (c <= '7' && end < limit && Characters.digit(text.charAt(end), 8) >= 0) {
        end++;
      }
      value.append(c <= '7' ? (char) Integer.parseInt(text, at + 1, end, 8) : c);
    } else if (Characters.endsLine(c)) {
      end += text.startsWith("\r\n", at + 1) ? 1 : 0;
    } else {
      int known = "bfnrtv".indexOf(c);
      value.append(known < 0 ? c : "\b\f\n\r\t\013".charAt(known));
    }
    return end;
  }
}
