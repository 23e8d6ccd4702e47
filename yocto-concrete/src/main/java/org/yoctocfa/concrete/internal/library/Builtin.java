package org.yoctocfa.concrete.internal.library;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/**
 * An object or a symbol of the library, compared by identity. Keys are strings and symbols. Values
 * are Doubles, Strings, Booleans, {@link Nullish} and built-ins.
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
  boolean isSymbol();

  ObjectKind kind();

  @Nullable Builtin prototype();

  /** Whether it is a function that can be constructed; answered without loading its code. */
  boolean isConstructor();

  /** The code of a function, which captures nothing. Lowered when first asked for. */
  CoreFunction code();

  /** Its own keys, in order. */
  List<Object> keys();

  @Nullable Property property(Object key);

  @Nullable Object slot(String name);
}
