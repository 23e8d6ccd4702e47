package org.yoctocfa.concrete.scopes;

import org.yoctocfa.concrete.internal.scopes.PrimitiveValue;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** A primitive, or a function that a program made. Immutable, and not for implementing. */
public interface Value {
  /** A number. */
  static Value of(double number) {
    return new PrimitiveValue(number);
  }

  /** A string. */
  static Value of(String string) {
    return new PrimitiveValue(string);
  }

  /** A boolean. */
  static Value of(boolean truth) {
    return new PrimitiveValue(truth);
  }

  /** {@code undefined}. */
  static Value undefined() {
    return new PrimitiveValue(Nullish.UNDEFINED);
  }

  /** As {@code run} prints it. */
  @Override
  String toString();
}
