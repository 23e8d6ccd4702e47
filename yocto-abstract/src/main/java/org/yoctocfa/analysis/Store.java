package org.yoctocfa.analysis;

/** How many stores an analysis keeps: the values of {@code --store}. */
public enum Store {
  /** One for the program. */
  GLOBAL,
  /** One for each program point and context. */
  FLOW,
  /** One for each state. */
  STATE,
  /** As {@code FLOW} if that takes little work, and else as {@code GLOBAL}. */
  AUTO
}
