package org.yoctocfa.syntax.internal.regexp;

import java.util.function.IntPredicate;

/** The sets of characters that a pattern's syntax names. */
public enum Category implements IntPredicate {
  NONE,
  DIGIT,
  WORD,
  SPACE,
  LINE_END;

  @Override
  public boolean test(int c) {
    return switch (this) {
      case NONE -> false;
      case DIGIT -> c >= '0' && c <= '9';
      case WORD -> c == '_' || (c < 128 && Character.isLetterOrDigit(c));
      case SPACE -> (c >= '\t' && c <= '\r') || c == 0xFEFF || Character.isSpaceChar(c);
      case LINE_END -> c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
    };
  }
}
