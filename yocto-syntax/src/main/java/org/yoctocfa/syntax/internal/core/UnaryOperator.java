package org.yoctocfa.syntax.internal.core;

import org.jspecify.annotations.Nullable;

/**
 * Operators on one value. One with a slow path calls that library function, with the operand, when
 * the operand is an object or a symbol; {@code TO_KEY} only on an object.
 */
public enum UnaryOperator {
  NOT(null),
  TYPEOF(null),
  /** Fails on a BigInt. */
  TO_NUMBER("slowToNumber"),
  /** A BigInt itself, and anything else as a number. The next four start with it. */
  TO_NUMERIC("slowToNumeric"),
  INCREMENT("slowIncrement"),
  DECREMENT("slowDecrement"),
  NEGATE("slowNegate"),
  BIT_NOT("slowBitNot"),
  TO_STRING("slowToString"),
  /** Leaves every primitive as it is: instructions take any primitive as a key. */
  TO_KEY("slowToKey"),
  /** {@code x == null}. */
  IS_NULLISH(null),
  /** An object or a function, and not null. */
  IS_OBJECT(null),
  /** {@code typeof x === "undefined"}, and so on: tests that need no lattice of strings. */
  TYPEOF_UNDEFINED(null),
  TYPEOF_BOOLEAN(null),
  TYPEOF_NUMBER(null),
  TYPEOF_BIGINT(null),
  TYPEOF_STRING(null),
  TYPEOF_SYMBOL(null),
  TYPEOF_FUNCTION(null),
  TYPEOF_OBJECT(null);

  private final @Nullable String slowPath;

  UnaryOperator(@Nullable String slowPath) {
    this.slowPath = slowPath;
  }

  public @Nullable String slowPath() {
    return slowPath;
  }
}
