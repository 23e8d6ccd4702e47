package org.yoctocfa.analysis;

import java.util.List;
import java.util.Optional;

/**
 * Descriptions of sets of concrete values. Elements are immutable, with {@code equals} and {@code
 * hashCode}; a lattice keeps no state between calls.
 *
 * @param <E> its elements
 * @param <C> the concrete values that they describe
 */
public interface Lattice<E, C> extends Part {
  /** Describes nothing. */
  E bottom();

  /** Describes everything. */
  E top();

  /** The best description of one value. */
  E of(C value);

  /** Describes all that either does. */
  E join(E left, E right);

  /** Whether {@code right} describes all that {@code left} does. */
  default boolean leq(E left, E right) {
    return join(left, right).equals(right);
  }

  /** At least the join, and such that no chain grows for ever. A tall lattice overrides it. */
  default E widen(E old, E next) {
    return join(old, next);
  }

  /** Whether an element describes a value. */
  default boolean contains(E element, C value) {
    return leq(of(value), element);
  }

  /** Every value that an element describes, if they are few; the analysis then folds them. */
  default Optional<List<C>> constants(E element) {
    return Optional.empty();
  }

  /** How reports print an element. */
  default String show(E element) {
    return element.toString();
  }
}
