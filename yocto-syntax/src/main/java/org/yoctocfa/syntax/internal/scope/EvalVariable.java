package org.yoctocfa.syntax.internal.scope;

import org.jspecify.annotations.Nullable;

/**
 * A {@code var} or function that a sloppy {@code eval} declares in the code around it. It is a
 * variable that exists, a property of a function's {@link ObjectScope}, or else a global.
 */
public record EvalVariable(String name, @Nullable Binding existing, @Nullable Binding object) {
  public boolean isGlobal() {
    return existing == null && object == null;
  }
}
