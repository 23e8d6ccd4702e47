package org.yoctocfa.concrete.internal.scopes;

import org.yoctocfa.concrete.internal.paper.PrimitiveOperators;
import org.yoctocfa.concrete.scopes.Environment;
import org.yoctocfa.concrete.scopes.Value;
import org.yoctocfa.syntax.internal.tree.Expression;

/** A function, with the environment that it was defined in. Equality is identity. */
final class ScopedFunction implements Value {
  final Expression.Function function;
  final Environment defining;

  /** Whether its body knows it by its own name, as that of a named function expression does. */
  final boolean bindsItself;

  ScopedFunction(Expression.Function function, Environment defining, boolean bindsItself) {
    this.function = function;
    this.defining = defining;
    this.bindsItself = bindsItself;
  }

  /** Empty if it has none. */
  String name() {
    Expression.Identifier name = function.name();
    return name == null ? "" : name.name();
  }

  @Override
  public String toString() {
    return PrimitiveOperators.displayFunction(name());
  }
}
