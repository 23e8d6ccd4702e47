package org.yoctocfa.analysis;

/** JavaScript's comparisons of two numbers. All are false for NaN, and 0 equals -0. */
public enum Comparison {
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL,
  EQUAL
}
