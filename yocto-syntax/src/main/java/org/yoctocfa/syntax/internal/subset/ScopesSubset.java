package org.yoctocfa.syntax.internal.subset;

import java.util.Set;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/**
 * The language of the scoping models: primitives, operators, {@code var}, control and functions.
 */
final class ScopesSubset {
  private static final Grammar GRAMMAR = new Grammar("scopes");
  private static final Set<Class<?>> NODES =
      Set.of(
          Node.Script.class,
          Node.Declarator.class,
          Statement.Block.class,
          Statement.Empty.class,
          Statement.Evaluate.class,
          Statement.FunctionDeclaration.class,
          Statement.If.class,
          Statement.While.class,
          Expression.Assignment.class,
          Expression.Call.class,
          Expression.Conditional.class,
          Expression.Function.class,
          Expression.Identifier.class,
          Expression.Literal.class,
          Expression.Logical.class,
          Expression.Sequence.class,
          Expression.Unary.class,
          Expression.Update.class);

  private ScopesSubset() {}

  static void check(Node node, boolean inFunction) {
    if (node instanceof Statement.Return) {
      if (!inFunction) {
        throw GRAMMAR.refuse(node, "a return outside a function");
      }
    } else if (node instanceof Expression.Function function) {
      GRAMMAR.requireNoRest(function);
    } else if (!isAllowed(node)) {
      throw GRAMMAR.refuse(node);
    }
    for (Node child : Trees.children(node)) {
      check(child, inFunction || node instanceof Expression.Function);
    }
  }

  private static boolean isAllowed(Node node) {
    if (node instanceof Statement.Variables variables) {
      return variables.kind() == Statement.Variables.Kind.VAR;
    } else if (node instanceof Expression.Binary binary) {
      return !binary.operator().equals("in") && !binary.operator().equals("instanceof");
    }
    return NODES.contains(node.getClass());
  }
}
