package org.yoctocfa.analysis;

import java.util.Set;

/**
 * A lattice of IEEE doubles: NaN, -0, the infinities and rounding all count. The analysis computes
 * {@code -x} as {@code x * -1} and {@code ~x} as {@code x ^ -1}.
 */
public interface NumberLattice<N> extends Lattice<N, Double> {
  /** Describes every result of an operator. Neither operand is bottom. */
  N apply(Arithmetic operator, N left, N right);

  /**
   * The part of {@code left} for which the comparison with some value of {@code right} has this
   * outcome. Bottom says that the outcome is impossible.
   */
  default N refine(N left, Comparison comparison, N right, boolean outcome) {
    return left;
  }

  /** This lattice for one program, whose literals may serve as thresholds of widening. */
  default NumberLattice<N> forLiterals(Set<Double> literals) {
    return this;
  }
}
