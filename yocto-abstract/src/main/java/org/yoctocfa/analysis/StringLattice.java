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

  /**
   * Whether it may describe a word, as the names that all objects inherit are: two or more ASCII
   * letters or underscores, without {@code undefined}, {@code null}, {@code true}, {@code false},
   * {@code NaN} or {@code Infinity} among them, which conversions make all the time.
   */
  default boolean mayBeWord(S element) {
    return true;
  }

  /** Describes how every number prints. */
  default S numerals() {
    return top();
  }

  /** Describes every string of one character. */
  default S characters() {
    return top();
  }
}
