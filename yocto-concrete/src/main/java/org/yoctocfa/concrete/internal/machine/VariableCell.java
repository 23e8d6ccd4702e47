package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;

/** The home of a variable that closures share. */
final class VariableCell {
  static final VariableCell[] NONE = {};

  /** Null until the variable is initialized. */
  @Nullable Object value;

  VariableCell(@Nullable Object value) {
    this.value = value;
  }
}
