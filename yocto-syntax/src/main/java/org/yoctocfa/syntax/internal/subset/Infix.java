package org.yoctocfa.syntax.internal.subset;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;

/** A binary or a logical expression, which the papers do not tell apart. */
record Infix(String operator, Expression left, Expression right) {
  static @Nullable Infix of(Node node) {
    if (node instanceof Expression.Binary binary) {
      return new Infix(binary.operator(), binary.left(), binary.right());
    } else if (node instanceof Expression.Logical logical) {
      return new Infix(logical.operator(), logical.left(), logical.right());
    }
    return null;
  }
}
