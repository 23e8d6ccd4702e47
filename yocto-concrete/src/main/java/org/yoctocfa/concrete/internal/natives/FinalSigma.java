package org.yoctocfa.concrete.internal.natives;

/** Unicode's rule for a capital sigma in lower case. The JDK goes by word breaks instead. */
final class FinalSigma {
  private FinalSigma() {}

  /** The text with each capital sigma in the small form that its place calls for. */
  static String settle(String text) {
    if (text.indexOf('Σ') < 0) {
      return text;
    }
    int[] points = text.codePoints().toArray();
    for (int i = 0; i < points.length; i++) {
      if (points[i] == 'Σ') {
        points[i] = meetsCased(points, i, -1) && !meetsCased(points, i, 1) ? 'ς' : 'σ';
      }
    }
    return new String(points, 0, points.length);
  }

  private static boolean meetsCased(int[] points, int from, int step) {
    for (int i = from + step; i >= 0 && i < points.length; i += step) {
      if (!isCaseIgnorable(points[i])) {
        return Character.isLowerCase(points[i])
            || Character.isUpperCase(points[i])
            || Character.isTitleCase(points[i]);
      }
    }
    return false;
  }

  private static boolean isCaseIgnorable(int point) {
    return switch (Character.getType(point)) {
      case Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.FORMAT,
          Character.MODIFIER_LETTER,
          Character.MODIFIER_SYMBOL ->
          true;
      default -> "'.:·‘’․‧".indexOf(point) >= 0;
    };
  }
}
