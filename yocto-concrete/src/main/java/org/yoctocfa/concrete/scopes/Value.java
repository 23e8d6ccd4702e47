package org.yoctocfa.concrete.scopes;

import org.yoctocfa.concrete.internal.scopes.Primitive;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** A primitive, or a function that a program made. Immutable, and not for implementing. */
public interface Value {
  /** A number. */
  static Value of(double number) {
    return new Primitive(number);
  }

  /** A string. */
  static Value of(String string) {
    return new Primitive(string);
  }

  /** A boolean. */
  static Value of(boolean truth) {
    return new Primitive(truth);
  }

  /** {@code undefined}. */
  static Value undefined() {
    return new Primitive(Nullish.UNDEFINED);
  }

  /** As {@code run} prints it. */
  @Override
  String toString();
}
