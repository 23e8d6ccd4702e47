package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;

/** A value with an identity. */
public sealed interface Allocated permits JsObject, JsSymbol {
  /**
   * The {@code Site} that allocated it, the {@code Builtin} that it stands for, or nothing for an
   * error that the machine raised.
   */
  @Nullable Object origin();
}
