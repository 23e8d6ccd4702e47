package org.yoctocfa.analysis.internal.domain.lattice;

import java.util.List;
import org.yoctocfa.concrete.internal.machine.Primitives;

/** How numbers and strings print, and what follows from that. */
public final class Texts {
  static final String NOTHING = "nothing";

  /** Longer concatenations are not spelled out: a few doublings would fill the memory. */
  static final int MAX_LENGTH = 16_384;

  private static final int MAX_SHOWN = 60;

  private static final List<String> CONVERSIONS =
      List.of("undefined", "null", "true", "false", "NaN", "Infinity");

  private Texts() {}

  static boolean isShort(String left, String right) {
    return left.length() + right.length() <= MAX_LENGTH;
  }

  /** As JavaScript prints it, but for the sign of -0. */
  public static String number(double number) {
    return Double.compare(number, -0.0) == 0 ? "-0" : Primitives.toString(number);
  }

  /** As a literal on one line, cut if it is long. */
  public static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    int at = 0;
    while (at < Math.min(text.length(), MAX_SHOWN)) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (c == '"' || c == '\\' || c == '\n') {
        out.append('\\').append(c == '\n' ? 'n' : (char) c);
      } else if (Character.isISOControl(c)
          || c == 0x2028
          || c == 0x2029
          || Character.getType(c) == Character.SURROGATE) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append(at < text.length() ? "...\"" : "\"").toString();
  }

  /** Whether some number prints as this. */
  public static boolean isNumeric(String text) {
    return !text.isEmpty()
        && mayStartNumber(text)
        && Primitives.toString(Primitives.toNumber(text)).equals(text);
  }

  /** As {@link org.yoctocfa.analysis.StringLattice#mayBeWord} defines it. */
  public static boolean isIdentifierLike(String text) {
    return text.length() > 1 && !isMarked(text);
  }

  /** Whether it has something in it that no identifier-like name has. */
  static boolean isMarked(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '_' && (c > 'z' || !Character.isLetter(c))) {
        return true;
      }
    }
    for (String conversion : CONVERSIONS) {
      if (text.contains(conversion)) {
        return true;
      }
    }
    return false;
  }

  /** False only if no number prints with this at its start. */
  static boolean mayStartNumber(String text) {
    return "NaN".startsWith(text)
        || "Infinity".startsWith(text)
        || "-Infinity".startsWith(text)
        || (text.charAt(0) != 'e' && isDigitsAndSigns(text));
  }

  /** False only if no number prints with this at its end. */
  static boolean mayEndNumber(String text) {
    return "NaN".endsWith(text)
        || "-Infinity".endsWith(text)
        || (Character.isDigit(text.charAt(text.length() - 1)) && isDigitsAndSigns(text));
  }

  private static boolean isDigitsAndSigns(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789.e+-".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }
}
