package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Fault;

/** An error that an instruction raises itself, on its way to becoming a JavaScript exception. */
final class Raise extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** None for running out of room, which no analysis models. */
  final @Nullable Fault fault;

  final String text;

  Raise(@Nullable Fault fault, String text) {
    super(text, null, false, false);
    this.fault = fault;
    this.text = text;
  }

  static Raise typeError(String text) {
    return new Raise(Fault.OTHER_TYPE_ERROR, text);
  }

  static Raise rangeError(String text) {
    return new Raise(null, text);
  }

  static Raise stackOverflow() {
    return rangeError("Maximum call stack size exceeded");
  }

  /** The name of the error's constructor. */
  String error() {
    return fault == null ? "RangeError" : fault.error();
  }
}
