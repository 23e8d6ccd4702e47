package org.yoctocfa.syntax.internal.parser;

import org.yoctocfa.syntax.internal.regexp.PatternParser;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** The early errors that show in a node and its children, whatever surrounds them. */
final class LocalRules {
  private LocalRules() {}

  static void check(Expression node, boolean strict) {
    if (node instanceof Expression.RegExp n) {
      String error = PatternParser.error(n.pattern(), n.flags());
      if (error != null) {
        // The message is made for `new RegExp`; here the excerpt shows the pattern.
        throw Errors.at(
            n.place(),
            error
                .replace(" supplied to RegExp constructor", "")
                .replace(n.place().text() + ": ", ""));
      }
    } else if (node instanceof Expression.ObjectLiteral n) {
      objectLiteral(n);
    } else if (node instanceof Expression.Unary n && n.operator().equals("delete")) {
      Expression target =
          n.argument() instanceof Expression.Chain chain ? chain.expression() : n.argument();
      Errors.refuseIf(
          strict && target instanceof Expression.Identifier,
          n,
          "A variable cannot be deleted in strict mode");
      Errors.refuseIf(
          target instanceof Expression.Access access && access.key().isPrivate(),
          n,
          "A private member cannot be deleted");
    }
  }

  private static void objectLiteral(Expression.ObjectLiteral node) {
    int prototypes = 0;
    for (Node.Member member : node.members()) {
      if (member.kind() == Node.Member.Kind.FIELD
          && member.hasName("__proto__")
          && ++prototypes > 1) {
        throw Errors.at(member.place(), "An object literal can set __proto__ only once");
      }
    }
  }

  static void checkMembers(Expression.ClassLiteral node) {
    int constructors = 0;
    for (Node.Member member : node.members()) {
      if (member.kind() == Node.Member.Kind.CONSTRUCTOR) {
        Errors.refuseIf(
            member.value() instanceof Expression.Function f && (f.isAsync() || f.isGenerator()),
            member,
            "A constructor cannot be async or a generator");
        if (++constructors > 1) {
          throw Errors.at(member.place(), "A class may only have one constructor");
        }
      } else if (member.hasName("constructor")
          && (!member.isStatic() || member.kind() == Node.Member.Kind.FIELD)) {
        throw Errors.at(member.place(), "A field or an accessor cannot be named 'constructor'");
      } else if (member.isStatic() && member.hasName("prototype")) {
        throw Errors.at(member.place(), "A static member cannot be named 'prototype'");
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
      throw Errors.at(node.place(), "The variable of this loop cannot have an initializer");
    }
  }
}
