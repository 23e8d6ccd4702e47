package org.yoctocfa.cli.internal.report;

import java.util.Set;

/**
 * What {@code --scope} and {@code --rules} leave out of a report.
 *
 * @param rulesOff the names of the rules whose findings are not wanted
 */
public record FindingFilter(Scope scope, Set<String> rulesOff) {
  /** Whose findings are wanted. */
  public enum Scope {
    ALL,
    PROJECT
  }
}
