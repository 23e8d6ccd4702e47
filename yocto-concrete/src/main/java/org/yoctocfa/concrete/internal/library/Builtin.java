package org.yoctocfa.concrete.internal.library;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/**
 * An object or a symbol of the library, compared by identity. Keys are strings and symbols. Values
 * are Doubles, Strings, Booleans, {@code Nullish} and built-ins.
 */
public interface Builtin {
  /** A data property, or an accessor if it has no value. */
  record Property(
      @Nullable Object value,
      @Nullable Builtin getter,
      @Nullable Builtin setter,
      boolean writable,
      boolean enumerable,
      boolean configurable) {}

  /** Unique, and what reports show: {@code Array.prototype.map}. */
  String name();

  /** A symbol has only a name and the slot {@code description}. */
  default boolean isSymbol() {
    return false;
  }

  /** Whether it is a plain function of the library's own, which reports need not name. */
  default boolean isHelper() {
    return false;
  }

  default ObjectKind kind() {
    return ObjectKind.OBJECT;
  }

  @Nullable Builtin prototype();

  /** Whether it is a function that can be constructed; answered without loading its code. */
  default boolean isConstructor() {
    return false;
  }

  /** Which calls of a function an analysis should keep apart. */
  enum Copying {
    /** Those of different call sites, and for different calls of the program. */
    PER_CALL,
    /** The same, and what it calls shares its copy. For one that hands on an event's name. */
    FORWARDING,
    /** Those with different objects as the first argument. For the steps of a state machine. */
    PER_OBJECT,
    /** Those with different names as the second argument. For one that copies a property. */
    PER_NAME,
    /** None need be: all get much the same. For one that only makes an error. */
    SHARED
  }

  default Copying copying() {
    return Copying.PER_CALL;
  }

  /** The code of a function, which captures nothing. Lowered when first asked for. */
  default CoreFunction code() {
    throw new IllegalStateException(name() + " is no function");
  }

  /** Its own keys, in order. */
  List<Object> keys();

  @Nullable Property property(Object key);

  default @Nullable Object slot(String name) {
    return null;
  }
}
