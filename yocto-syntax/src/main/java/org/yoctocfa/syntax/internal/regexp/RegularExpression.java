package org.yoctocfa.syntax.internal.regexp;

import java.util.List;

/**
 * A parsed regular expression.
 *
 * @param groupNames for each group from the first on, its name or the empty string
 */
public record RegularExpression(PatternTerm body, List<String> groupNames, String flags) {
  /** Whether the pattern and the text are read as code points. */
  public boolean isUnicode() {
    return isUnicode(flags);
  }

  static boolean isUnicode(String flags) {
    return flags.contains("u") || flags.contains("v");
  }

  public boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }
}
