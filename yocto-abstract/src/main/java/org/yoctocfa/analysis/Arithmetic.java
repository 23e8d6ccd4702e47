package org.yoctocfa.analysis;

import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.core.BinaryOperator;

/** JavaScript's operators from two numbers to a number. */
public enum Arithmetic {
  /** {@code +}. */
  ADD(BinaryOperator.ADD),
  /** {@code -}. */
  SUBTRACT(BinaryOperator.SUBTRACT),
  /** {@code *}. */
  MULTIPLY(BinaryOperator.MULTIPLY),
  /** {@code /}. */
  DIVIDE(BinaryOperator.DIVIDE),
  /** {@code %}. */
  REMAINDER(BinaryOperator.REMAINDER),
  /** {@code **}. */
  POWER(BinaryOperator.POWER),
  /** {@code &}. */
  BIT_AND(BinaryOperator.BIT_AND),
  /** {@code |}. */
  BIT_OR(BinaryOperator.BIT_OR),
  /** {@code ^}. */
  BIT_XOR(BinaryOperator.BIT_XOR),
  /** {@code <<}. */
  SHIFT_LEFT(BinaryOperator.SHIFT_LEFT),
  /** {@code >>}. */
  SHIFT_RIGHT(BinaryOperator.SHIFT_RIGHT),
  /** {@code >>>}. */
  SHIFT_RIGHT_UNSIGNED(BinaryOperator.SHIFT_RIGHT_UNSIGNED);

  private final BinaryOperator concrete;

  Arithmetic(BinaryOperator concrete) {
    this.concrete = concrete;
  }

  /** What JavaScript computes. */
  public double apply(double left, double right) {
    return (Double) Primitives.numeric(concrete, left, right);
  }
}
