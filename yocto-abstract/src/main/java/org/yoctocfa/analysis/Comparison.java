package org.yoctocfa.analysis;

/** JavaScript's comparisons of two numbers. All are false for NaN, and 0 equals -0. */
public enum Comparison {
  /** {@code <}. */
  LESS,
  /** {@code <=}. */
  LESS_OR_EQUAL,
  /** {@code >}. */
  GREATER,
  /** {@code >=}. */
  GREATER_OR_EQUAL,
  /** {@code ===}. */
  EQUAL;

  /** What JavaScript answers. */
  public boolean test(double left, double right) {
    return switch (this) {
      case LESS -> left < right;
      case LESS_OR_EQUAL -> left <= right;
      case GREATER -> left > right;
      case GREATER_OR_EQUAL -> left >= right;
      case EQUAL -> left == right;
    };
  }
}
