package org.yoctocfa.analysis;

/** What an analysis forgets: the values of {@code --gc}. */
public enum Garbage {
  /** A closure keeps only its free variables. */
  ENVIRONMENTS,
  /** A closure keeps its whole scope. */
  NONE,
  /** As {@code ENVIRONMENTS}, and unreachable addresses are dropped. Not with a global store. */
  STORE
}
