package org.yoctocfa.syntax.internal.subset;

import java.util.List;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;

/** The rules that the subsets have in common, and the refusal of what lies outside one. */
record Grammar(String language) {
  /** The one expression that a program consists of. */
  Expression onlyExpression(Node.Script script) {
    List<Statement> body =
        script.body().stream().filter(s -> !(s instanceof Statement.Empty)).toList();
    if (body.isEmpty()) {
      throw refuse(script, "an empty program");
    }
    if (!(body.get(0) instanceof Statement.Evaluate statement)) {
      throw refuse(body.get(0));
    }
    if (body.size() > 1) {
      throw refuse(body.get(1), "a program of several statements");
    }
    return statement.expression();
  }

  /** The one parameter of a function. */
  Binder parameter(Expression.Function function) {
    requireNoRest(function);
    if (function.parameters().size() != 1) {
      throw refuse(function, "a function of " + function.parameters().size() + " parameters");
    }
    return binder(function.parameters().get(0));
  }

  void requireNoRest(Expression.Function function) {
    Pattern rest = function.rest();
    if (rest != null) {
      throw refuse(rest, "a rest parameter");
    }
  }

  /** The body of an arrow that has no block. */
  Expression arrowBody(Expression.Function function) {
    if (function.form() != Expression.Function.Form.ARROW) {
      throw refuse(function, "a function that is not an arrow");
    }
    if (!(function.body() instanceof Expression body)) {
      throw refuse(function.body());
    }
    return body;
  }

  /** The one argument of a call. */
  Expression argument(Expression.Call call) {
    if (call.arguments().size() != 1) {
      throw refuse(call, "a call with " + call.arguments().size() + " arguments");
    }
    return call.arguments().get(0);
  }

  Binder binder(Pattern pattern) {
    if (!(pattern instanceof Expression.Identifier identifier)) {
      throw refuse(pattern);
    }
    return new Binder(identifier.name(), identifier.place());
  }

  /** Whether an expression is {@code object.name}. */
  static boolean isField(Expression.Access access, String name) {
    return !access.key().computed()
        && access.key().name() instanceof Expression.Literal key
        && key.value().equals(name);
  }

  SourceException refuse(Node node) {
    return refuse(node, Features.nameOf(node));
  }

  SourceException refuse(Node node, String feature) {
    return new SourceException(node.place(), "Unsupported " + language + " feature: " + feature);
  }
}
