package org.yoctocfa.analysis.internal.domain;

/** A join or a widening. It gives back the very first argument if the second adds nothing. */
@FunctionalInterface
public interface Merge {
  Value apply(Value old, Value next);
}
