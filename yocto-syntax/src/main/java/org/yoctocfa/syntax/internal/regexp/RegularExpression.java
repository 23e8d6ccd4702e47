package org.yoctocfa.syntax.internal.regexp;

import java.util.List;

/**
 * A parsed regular expression.
 *
 * @param groupNames for each group from the first on, its name or the empty string
 */
public record RegularExpression(Term body, List<String> groupNames, String flags) {
  public boolean has(char flag) {
    return flags.indexOf(flag) >= 0;
  }
}
