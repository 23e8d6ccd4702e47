package org.yoctocfa.syntax.internal.subset;

import java.util.List;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;

/** Yocto-JavaScript: {@code e ::= x | x => e | e(e)}. */
final class YoctoSubset {
  private static final Grammar GRAMMAR = new Grammar("Yocto-JavaScript");

  private YoctoSubset() {}

  static Expr program(Node.Script script) {
    return expression(GRAMMAR.onlyExpression(script));
  }

  private static Expr expression(Expression node) {
    if (node instanceof Expression.Identifier identifier) {
      return Expr.variable(identifier.name(), node.place());
    } else if (node instanceof Expression.Function function) {
      Binder parameter = GRAMMAR.parameter(function);
      Expr body = expression(GRAMMAR.arrowBody(function));
      return Expr.binding(Form.FUNCTION, List.of(parameter), node.place(), List.of(body));
    } else if (node instanceof Expression.Call call) {
      return Expr.of(
          Form.CALL, node.place(), expression(call.callee()), expression(GRAMMAR.argument(call)));
    }
    throw GRAMMAR.refuse(node);
  }
}
