package org.yoctocfa.syntax.internal.lower;

import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.scope.FunctionScope;
import org.yoctocfa.syntax.internal.tree.Node;

/** One function that is being lowered: its code, and the parts that write it. */
final class Body {
  final Unit unit;
  final FunctionScope scope;
  final Code code;
  final Variables variables = new Variables(this);
  final Control control = new Control(this);
  final Statements statements = new Statements(this);
  final Expressions expressions = new Expressions(this);
  final Conditions conditions = new Conditions(this);
  final Targets targets = new Targets(this);
  final CallLowering calls = new CallLowering(this);

  /** Present in a generator or an async function. */
  @Nullable Suspension suspension;

  Body(Unit unit, FunctionScope scope, Collection<Variable> captures) {
    this.unit = unit;
    this.scope = scope;
    this.code = new Code(captures);
  }

  /** Starts on a function whose closure is made here. */
  Body inner(FunctionScope function) {
    return new Body(unit, function, variables.capturesOf(function));
  }

  /** Shows the value of an expression, if probes are asked for, and gives it back. */
  Operand shown(Node expression, Operand value) {
    return unit.probes().value(code, expression.place(), value);
  }

  /** For code that can only stand in a generator or an async function. */
  Suspension suspension() {
    return Objects.requireNonNull(suspension);
  }
}
