package org.yoctocfa.concrete.internal.regexp;

import org.yoctocfa.syntax.internal.regexp.RegularExpression;

/** How a pattern ignores case: the standard's Canonicalize. */
enum Folding {
  NONE,
  UPPER_CASE,
  UNICODE;

  private static final int DOTTED_CAPITAL_I = 0x130;
  private static final int DOTLESS_SMALL_I = 0x131;

  static Folding of(RegularExpression expression) {
    return !expression.has('i') ? NONE : expression.has('u') ? UNICODE : UPPER_CASE;
  }

  int fold(int c) {
    if (this == NONE || c == DOTTED_CAPITAL_I || c == DOTLESS_SMALL_I) {
      return c;
    }
    int upper = Character.toUpperCase(c);
    if (this == UNICODE) {
      return Character.toLowerCase(upper);
    }
    return c >= 128 && upper < 128 ? c : upper;
  }
}
