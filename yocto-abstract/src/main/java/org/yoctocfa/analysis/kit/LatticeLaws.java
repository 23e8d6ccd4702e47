package org.yoctocfa.analysis.kit;

import java.util.Set;
import org.yoctocfa.analysis.NumberLattice;
import org.yoctocfa.analysis.StringLattice;
import org.yoctocfa.analysis.internal.testing.laws.NumberLaws;
import org.yoctocfa.analysis.internal.testing.laws.StringLaws;

/**
 * Checks a lattice on thousands of seeded samples: the laws of join and order, that each operator
 * and refinement is monotone and covers the concrete one, and that widening ends.
 */
public final class LatticeLaws {
  private LatticeLaws() {}

  /**
   * Checks a lattice of numbers, also as it is for a program with literals. NaN, -0, the
   * infinities, subnormals and 2^53 are among the inputs.
   *
   * @throws AssertionError with a counterexample, if a law is broken
   */
  public static <N> void assertLawful(NumberLattice<N> lattice) {
    new NumberLaws<>(lattice).check();
    NumberLattice<N> tuned = lattice.forLiterals(Set.of(0.0, 0.5, 3.0, 10.0, 1e21));
    if (tuned != lattice) {
      new NumberLaws<>(tuned).check();
    }
  }

  /**
   * Checks a lattice of strings.
   *
   * @throws AssertionError with a counterexample, if a law is broken
   */
  public static <S> void assertLawful(StringLattice<S> lattice) {
    new StringLaws<>(lattice).check();
  }
}
