package org.yoctocfa.syntax;

import org.yoctocfa.syntax.internal.Characters;

/** A source line, cut to fit a terminal, over a caret. */
final class Excerpt {
  private static final int WIDTH = 120;
  private static final int LEAST_AFTER_CARET = 40;
  private static final String CUT = "...";

  private Excerpt() {}

  static String of(String text, int lineStart, int caret) {
    int lineEnd = caret;
    while (lineEnd < text.length()
        && lineEnd <= caret + WIDTH
        && !Characters.endsLine(text.charAt(lineEnd))) {
      lineEnd++;
    }
    int from = Math.max(lineStart, Math.min(lineEnd, caret + LEAST_AFTER_CARET) - WIDTH);
    int to = Math.min(lineEnd, from + WIDTH);
    String before = (from > lineStart ? CUT : "") + shown(text.substring(from, caret));
    String after = shown(text.substring(caret, to)) + (to < lineEnd ? CUT : "");
    return before + after + "\n" + blank(before) + "^";
  }

  /** Control characters would drive the terminal, and half of a cut pair is no character. */
  private static String shown(String text) {
    StringBuilder shown = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      boolean unfit =
          (Character.isISOControl(c) && c != '\t') || Character.getType(c) == Character.SURROGATE;
      shown.appendCodePoint(unfit ? 0xFFFD : c);
    }
    return shown.toString();
  }

  /** White space as wide as a text. */
  private static String blank(String text) {
    StringBuilder blank = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      int type = Character.getType(c);
      if (type != Character.NON_SPACING_MARK && type != Character.FORMAT) {
        blank.append(c == '\t' ? "\t" : isWide(c) ? "  " : " ");
      }
    }
    return blank.toString();
  }

  /** Chinese, Japanese and Korean characters, and emoji, take two cells. */
  private static boolean isWide(int c) {
    return (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || c >= 0x1F300;
  }
}
