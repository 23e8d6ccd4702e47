package org.yoctocfa.analysis;

/** How many stores an analysis keeps: the values of {@code --store}. */
public enum Store {
  /** One for the program. */
  GLOBAL,
  /** One for each program point and context. */
  FLOW,
  /** One for each state. */
  STATE
}
