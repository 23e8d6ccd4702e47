package org.yoctocfa.syntax.internal.parser;

import java.math.BigInteger;
import org.yoctocfa.syntax.Place;

/** The values of names, numbers, strings and templates, read from their text. */
final class Literals {
  private Literals() {}

  static String name(String text, Place place) {
    String name = text;
    if (text.indexOf('\\') >= 0) {
      StringBuilder cooked = new StringBuilder();
      for (int i = 0; i < text.length(); ) {
        int end = text.charAt(i) == '\\' ? Characters.unicodeEscapeEnd(text, i) : -1;
        int c = end < 0 ? text.codePointAt(i) : Characters.unicodeEscape(text, i, end);
        if (!Characters.continuesName(c)) {
          throw Input.error(place, "Invalid escape in a name");
        }
        cooked.appendCodePoint(c);
        i = end < 0 ? i + Character.charCount(c) : end;
      }
      name = cooked.toString();
    }
    if (!Characters.startsName(name.codePointAt(0))) {
      throw Input.error(place, "A name cannot start with this character");
    }
    return name.intern();
  }

  static double number(String text, Place place, boolean strict) {
    int radix =
        text.length() < 2 || text.charAt(0) != '0'
            ? 10
            : switch (text.charAt(1)) {
              case 'x', 'X' -> 16;
              case 'o', 'O' -> 8;
              case 'b', 'B' -> 2;
              default -> 10;
            };
    boolean legacy =
        text.length() > 1 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1));
    for (int i = text.indexOf('_'); i >= 0; i = text.indexOf('_', i + 1)) {
      if (legacy || Characters.digit(text.charAt(i - 1), radix) < 0) {
        throw Input.error(place, "A numeric separator is not allowed here");
      }
    }
    String all = place.source().text();
    if (place.end() < all.length() && Characters.continuesName(all.codePointAt(place.end()))) {
      throw Input.error(place, "A number cannot be followed directly by a name or a digit");
    }
    String digits = text.replace("_", "");
    if (radix != 10) {
      return integer(digits.substring(2), radix);
    }
    if (legacy && strict) {
      throw Input.error(place, "A number cannot start with 0 in strict mode");
    }
    if (legacy && isOctal(digits)) {
      if (digits.indexOf('.') >= 0) {
        throw Input.error(place, "An octal number cannot have a fraction");
      }
      return integer(digits, 8);
    }
    return Double.parseDouble(digits);
  }

  private static boolean isOctal(String digits) {
    for (int i = 0; i < digits.length() && digits.charAt(i) != '.'; i++) {
      if (digits.charAt(i) > '7') {
        return false;
      }
    }
    return true;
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
        throw Input.error(place, "Invalid Unicode escape");
      }
      value.appendCodePoint(Characters.unicodeEscape(text, at, end));
    } else if (c == 'x') {
      end = at + 4;
      if (end > text.length()
          || Characters.digit(text.charAt(at + 2), 16) < 0
          || Characters.digit(text.charAt(at + 3), 16) < 0) {
        throw Input.error(place, "Invalid hexadecimal escape");
      }
      value.append((char) Integer.parseInt(text, at + 2, end, 16));
    } else if (c >= '0' && c <= '9') {
      boolean digitFollows = end < text.length() && Characters.digit(text.charAt(end), 10) >= 0;
      if (!allowOctal && (c != '0' || digitFollows)) {
        throw Input.error(place, "Octal escapes are not allowed in strict mode or in templates");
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
