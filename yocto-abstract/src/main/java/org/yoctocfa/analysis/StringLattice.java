package org.yoctocfa.analysis;

/** A lattice of strings. */
public interface StringLattice<S> extends Lattice<S, String> {
  /** Describes every concatenation. Neither operand is bottom. */
  S concat(S left, S right);

  /** The part of {@code left} for which {@code ===} with some of {@code right} has this outcome. */
  default S refine(S left, S right, boolean equal) {
    return left;
  }

  /** Whether some string that it describes is how a number prints, and so may be an index. */
  default boolean mayBeNumeric(S element) {
    return true;
  }
}
