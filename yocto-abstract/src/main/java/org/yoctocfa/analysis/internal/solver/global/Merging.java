package org.yoctocfa.analysis.internal.solver.global;

import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Value;

/** Joins values in the global engine, and may put summary objects in place of their members. */
@FunctionalInterface
public interface Merging {
  /** The very value {@code old} if the next adds nothing. */
  Value merge(Value old, Value next, boolean widening);

  /** Is told of each function that starts, and each object written under an unknown name. */
  default void used(Address address) {}

  /** Is told of each object that unknown code gets hold of. */
  default void escaped(Address address) {}
}
