package org.yoctocfa.cli.internal.text;

import org.yoctocfa.syntax.Place;

/** Small pieces of prose. */
public final class Words {
  private Words() {}

  /** {@code 1 call}, {@code 2 calls}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The text on one line, cut to about {@code width} characters. */
  public static String brief(String text, int width) {
    return brief(text, 0, text.length(), width);
  }

  /** The same for the text at a place, of which it reads no more than it shows. */
  public static String brief(Place place, int width) {
    return brief(place.source().text(), place.start(), place.end(), width);
  }

  private static String brief(String text, int start, int end, int width) {
    StringBuilder brief = new StringBuilder();
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (brief.length() >= width && !Character.isLowSurrogate(c)) {
        return brief + "…";
      } else if (!Character.isWhitespace(c)) {
        brief.append(c);
      } else if (i > start && !Character.isWhitespace(text.charAt(i - 1))) {
        brief.append(' ');
      }
    }
    return brief.toString();
  }

  /** The text as it is, or its start and an ellipsis in exactly {@code width} characters. */
  public static String clip(String text, int width) {
    return text.codePointCount(0, text.length()) <= width
        ? text
        : text.substring(0, text.offsetByCodePoints(0, width - 1)) + "…";
  }

  /** The same, but keeping the end: the most telling part of a path. */
  public static String clipStart(String text, int width) {
    return text.codePointCount(0, text.length()) <= width
        ? text
        : "…" + text.substring(text.offsetByCodePoints(text.length(), 1 - width));
  }

  /** {@code 1 dependency}, {@code 2 dependencies}. */
  public static String count(long number, String noun, String plural) {
    return number + " " + (number == 1 ? noun : plural);
  }

  /** {@code 12 ms}, {@code 3.4 s}. */
  public static String time(long millis) {
    return millis < 1000 ? millis + " ms" : millis / 1000 + "." + millis % 1000 / 100 + " s";
  }
}
