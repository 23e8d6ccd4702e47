package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;

/** The home of a variable that closures share. */
final class Cell {
  static final Cell[] NONE = {};

  /** Null until the variable is initialized. */
  @Nullable Object value;

  Cell(@Nullable Object value) {
    this.value = value;
  }
}
