package org.yoctocfa.syntax.internal.regexp;

import java.util.function.IntPredicate;
import org.yoctocfa.syntax.internal.Unicode;

/** How a pattern ignores case: the standard's Canonicalize. */
public enum Folding {
  NONE,
  UPPER_CASE,
  UNICODE;

  private static final int LONG_S = 0x17F;
  private static final int KELVIN_SIGN = 0x212A;

  public static Folding of(String flags) {
    return !flags.contains("i") ? NONE : RegularExpression.isUnicode(flags) ? UNICODE : UPPER_CASE;
  }

  public int fold(int c) {
    if (this != UPPER_CASE) {
      return this == NONE ? c : Unicode.fold(c);
    } else if (c < 128) {
      return Character.toUpperCase(c);
    }
    int upper = isCaseless(c) ? c : Unicode.upperCase(c);
    return upper < 128 ? c : upper;
  }

  public String fold(String text) {
    if (this == NONE) {
      return text;
    }
    StringBuilder folded = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      folded.appendCodePoint(fold(text.codePointAt(i)));
    }
    return folded.toString();
  }

  /** Whether a set holds a character, or any that folds to the same. */
  public boolean finds(IntPredicate set, int c) {
    if (set.test(c)) {
      return true;
    } else if (this == NONE || isCaseless(c)) {
      return false;
    } else if (c < 128) {
      int lower = Character.toLowerCase(c);
      return set.test(c == lower ? Character.toUpperCase(c) : lower)
          || (this == UNICODE
              && ((lower == 's' && set.test(LONG_S)) || (lower == 'k' && set.test(KELVIN_SIGN))));
    }
    for (int variant : Unicode.caseVariants(c)) {
      if (set.test(variant) && fold(variant) == fold(c)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the JDK's data is enough to tell that a character has no other case. */
  private static boolean isCaseless(int c) {
    return Character.isDefined(c)
        && !Character.isLowerCase(c)
        && !Character.isUpperCase(c)
        && !Character.isTitleCase(c);
  }
}
