package org.yoctocfa.syntax.internal.printer;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/** Prints statements, and hands on any other node. */
final class StatementPrinter {
  private final Layout out;
  private final ExpressionPrinter expressions;
  private final ModulePrinter modules;

  StatementPrinter(Layout out) {
    this.out = out;
    this.expressions = new ExpressionPrinter(out, this);
    this.modules = new ModulePrinter(out, this, expressions);
  }

  void any(Node node) {
    if (node instanceof Expression n) {
      expressions.any(n);
    } else if (node instanceof Statement n) {
      statement(n);
    } else if (node instanceof Pattern n) {
      expressions.definitions.pattern(n);
    } else if (node instanceof Node.Script n) {
      for (int i = 0; i < n.body().size(); i++) {
        if (i > 0) {
          out.newLine();
        }
        inBody(n.body().get(i), n.strict());
      }
    } else if (node instanceof Node.Declarator n) {
      any(n.target());
      if (n.initializer() != null) {
        out.add(" = ");
        expressions.item(n.initializer());
      }
    } else if (node instanceof Node.Case n) {
      around(n.test() == null ? "default" : "case ", n.test(), ":");
      out.indented(n.body(), this::statement);
    } else if (node instanceof Node.Catch n) {
      out.add("catch ");
      optional("(", n.parameter(), ") ");
      statement(n.body());
    } else if (node instanceof Node.Member n) {
      expressions.definitions.member(n, ": ");
    } else if (node instanceof Node.Key n) {
      expressions.definitions.key(n);
    } else if (node instanceof Node.PatternProperty n) {
      expressions.definitions.property(n);
    } else {
      modules.print(node);
    }
  }

  /** A statement of a script or function, where a string could turn into a directive. */
  void inBody(Statement node, boolean maySayStrict) {
    if (!maySayStrict
        && node instanceof Statement.Evaluate n
        && n.expression() instanceof Expression.Literal literal
        && literal.value().equals("use strict")) {
      around("(", literal, ");");
    } else {
      statement(node);
    }
  }

  private void statement(Statement node) {
    if (node instanceof Statement.Evaluate n) {
      expressions.opening(n.expression(), true);
      out.add(";");
    } else if (node instanceof Statement.Variables n) {
      variables(n);
      out.add(";");
    } else if (node instanceof Statement.FunctionDeclaration n) {
      any(n.function());
    } else if (node instanceof Statement.ClassDeclaration n) {
      any(n.definition());
    } else if (node instanceof Statement.Block n) {
      out.braced(n.body(), this::statement);
    } else if (node instanceof Statement.If n) {
      around("if (", n.test(), ") ");
      boolean guard = n.alternate() != null && endsInOpenIf(n.consequent());
      around(guard ? "{ " : "", n.consequent(), guard ? " }" : "");
      optional(" else ", n.alternate(), "");
    } else if (node instanceof Statement.Return n) {
      around(n.value() == null ? "return" : "return ", n.value(), ";");
    } else if (node instanceof Statement.Throw n) {
      around("throw ", n.value(), ";");
    } else if (node instanceof Statement.While n) {
      around("while (", n.test(), ") ");
      statement(n.body());
    } else if (node instanceof Statement.DoWhile n) {
      around("do ", n.body(), " ");
      around("while (", n.test(), ");");
    } else if (node instanceof Statement.For n) {
      out.add("for (");
      loopHead(n.initializer());
      around(n.test() == null ? ";" : "; ", n.test(), "");
      around(n.update() == null ? ";" : "; ", n.update(), ") ");
      statement(n.body());
    } else if (node instanceof Statement.ForIn n) {
      out.add("for (");
      loopHead(n.target());
      around(" in ", n.object(), ") ");
      statement(n.body());
    } else if (node instanceof Statement.ForOf n) {
      out.add(n.isAwait() ? "for await (" : "for (");
      loopHead(n.target());
      out.add(" of ");
      expressions.item(n.iterable());
      around(") ", n.body(), "");
    } else if (node instanceof Statement.Switch n) {
      around("switch (", n.discriminant(), ") ");
      out.braced(n.cases(), this::any);
    } else if (node instanceof Statement.Labelled n) {
      around(n.label() + ": ", n.body(), "");
    } else if (node instanceof Statement.Break n) {
      out.add(n.label() == null ? "break;" : "break " + n.label() + ";");
    } else if (node instanceof Statement.Continue n) {
      out.add(n.label() == null ? "continue;" : "continue " + n.label() + ";");
    } else if (node instanceof Statement.Try n) {
      around("try ", n.body(), "");
      optional(" ", n.handler(), "");
      optional(" finally ", n.finalizer(), "");
    } else if (node instanceof Statement.With n) {
      around("with (", n.object(), ") ");
      statement(n.body());
    } else if (node instanceof Statement.Debugger || node instanceof Statement.Empty) {
      out.add(node instanceof Statement.Debugger ? "debugger;" : ";");
    } else {
      modules.print(node);
    }
  }

  private void variables(Statement.Variables node) {
    out.add(node.kind().name().toLowerCase(Locale.ROOT) + " ");
    out.commaSeparated(node.declarators(), this::any);
  }

  private void loopHead(@Nullable Node head) {
    boolean outer = expressions.inLoopHead;
    expressions.inLoopHead = true;
    if (head instanceof Statement.Variables variables) {
      variables(variables);
    } else if (head instanceof Expression.Identifier name && name.name().equals("async")) {
      around("(", name, ")");
    } else if (head instanceof Expression expression) {
      expressions.opening(expression, true);
    } else if (head != null) {
      any(head);
    }
    expressions.inLoopHead = outer;
  }

  /** Whether an {@code else} after this statement would attach to an {@code if} inside it. */
  private static boolean endsInOpenIf(Statement node) {
    if (node instanceof Statement.If branch) {
      return branch.alternate() == null || endsInOpenIf(branch.alternate());
    }
    if (node instanceof Statement.While
        || node instanceof Statement.For
        || node instanceof Statement.ForIn
        || node instanceof Statement.ForOf
        || node instanceof Statement.With
        || node instanceof Statement.Labelled) {
      List<Node> children = Trees.children(node);
      return endsInOpenIf((Statement) children.get(children.size() - 1));
    }
    return false;
  }

  private void around(String before, @Nullable Node node, String after) {
    out.add(before);
    if (node != null) {
      any(node);
    }
    out.add(after);
  }

  private void optional(String before, @Nullable Node node, String after) {
    if (node != null) {
      around(before, node, after);
    }
  }
}
