package org.yoctocfa.concrete.internal.regexp;

import java.util.List;

/** How a pattern is printed. */
public final class PatternText {
  private PatternText() {}

  /** A source that reads back as a literal. */
  public static String escapePattern(String source) {
    StringBuilder result = new StringBuilder();
    boolean inClass = false;
    boolean escaped = false;
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      int lineEnd = "\n\r\u2028\u2029".indexOf(c);
      if (!escaped && (lineEnd >= 0 || (c == '/' && !inClass))) {
        result.append('\\');
      }
      result.append(
          lineEnd < 0 ? String.valueOf(c) : List.of("n", "r", "u2028", "u2029").get(lineEnd));
      inClass = escaped ? inClass : c == '[' || (inClass && c != ']');
      escaped = !escaped && c == '\\';
    }
    return source.isEmpty() ? "(?:)" : result.toString();
  }
}
