package org.yoctocfa.analysis;

/** How a closure holds its free variables: the values of {@code --closures}. */
public enum Closures {
  /** It points to the bindings that it was made among. */
  LINKED,
  /** A call copies them into its own context. */
  FLAT,
  /** The bindings that one call made are a record, and the store holds sets of records. */
  CORRELATED
}
