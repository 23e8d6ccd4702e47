package org.yoctocfa.syntax.internal.parser;

import org.yoctocfa.syntax.internal.regexp.PatternParser;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** The early errors that show in a node and its children, whatever surrounds them. */
final class LocalRules {
  private LocalRules() {}

  static void check(Expression node) {
    if (node instanceof Expression.RegExp n) {
      String error = PatternParser.error(n.pattern(), n.flags());
      if (error != null) {
        // The message is made for `new RegExp`; here the excerpt shows the pattern.
        throw Input.error(
            n.place(),
            error
                .replace(" supplied to RegExp constructor", "")
                .replace(n.place().text() + ": ", ""));
      }
    } else if (node instanceof Expression.ObjectLiteral n) {
      objectLiteral(n);
    } else if (node instanceof Expression.ClassLiteral n) {
      classMembers(n);
    }
  }

  private static void objectLiteral(Expression.ObjectLiteral node) {
    int prototypes = 0;
    for (Node.Member member : node.members()) {
      if (member.kind() == Node.Member.Kind.FIELD
          && member.hasName("__proto__")
          && ++prototypes > 1) {
        throw Input.error(member.place(), "An object literal can set __proto__ only once");
      }
    }
  }

  private static void classMembers(Expression.ClassLiteral node) {
    int constructors = 0;
    for (Node.Member member : node.members()) {
      if (member.kind() == Node.Member.Kind.CONSTRUCTOR) {
        if (++constructors > 1) {
          throw Input.error(member.place(), "A class may only have one constructor");
        }
      } else if (member.hasName("constructor")
          && (!member.isStatic() || member.kind() == Node.Member.Kind.FIELD)) {
        throw Input.error(member.place(), "A field or an accessor cannot be named 'constructor'");
      } else if (member.isStatic() && member.hasName("prototype")) {
        throw Input.error(member.place(), "A static member cannot be named 'prototype'");
      }
    }
  }

  /** Sloppy code may write {@code for (var x = 1 in o)}. */
  static void checkLoopVariable(Statement.Variables node, boolean sloppyForIn) {
    Node.Declarator first = node.declarators().get(0);

    if (first.initializer() != null
        && !(sloppyForIn
            && node.kind() == Statement.Variables.Kind.VAR
            && first.target() instanceof Expression.Identifier)) {
      throw Input.error(node.place(), "The variable of this loop cannot have an initializer");
    }
  }
}
