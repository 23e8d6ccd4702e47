package org.yoctocfa.syntax.internal.printer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.Characters;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Prints functions, classes, object literals and patterns. */
final class DefinitionPrinter {
  private final Layout out;
  private final StatementPrinter statements;
  private final ExpressionPrinter expressions;

  DefinitionPrinter(Layout out, StatementPrinter statements, ExpressionPrinter expressions) {
    this.out = out;
    this.statements = statements;
    this.expressions = expressions;
  }

  void function(Expression.Function node) {
    out.add(node.isAsync() ? "async " : "");
    if (node.form() != Expression.Function.Form.ARROW) {
      out.add(node.isGenerator() ? "function* " : "function ");
      out.add(node.name() == null ? "" : node.name().name());
      parametersAndBody(node);
      return;
    }
    if (node.rest() == null
        && node.parameters().size() == 1
        && node.parameters().get(0) instanceof Expression.Identifier only) {
      out.add(only.name());
    } else {
      parameters(node);
    }
    out.add(" => ");
    body(node);
  }

  private void parametersAndBody(Expression.Function node) {
    parameters(node);
    out.add(" ");
    body(node);
  }

  private void parameters(Expression.Function node) {
    out.add("(");
    out.commaSeparated(node.parameters(), this::pattern);
    rest(node.parameters(), node.rest());
    out.add(")");
  }

  private void body(Expression.Function node) {
    if (node.body() instanceof Statement.Block block) {
      boolean maySayStrict = node.strict() && node.hasSimpleParameters();
      out.braced(block.body(), statement -> statements.inBody(statement, maySayStrict));
    } else {
      expressions.opening((Expression) node.body(), false);
    }
  }

  void classLiteral(Expression.ClassLiteral node) {
    out.add(node.name() == null ? "class " : "class " + node.name().name() + " ");
    if (node.parent() != null) {
      out.add("extends ");
      expressions.print(node.parent(), Precedence.CHAIN);
      out.add(" ");
    }
    out.braced(
        node.members(),
        member -> {
          member(member, " = ");
          out.add(member.kind() == Node.Member.Kind.FIELD ? ";" : "");
        });
  }

  void objectLiteral(Expression.ObjectLiteral node) {
    out.add(node.members().isEmpty() ? "{" : "{ ");
    out.commaSeparated(node.members(), member -> member(member, ": "));
    out.add(node.members().isEmpty() ? "}" : " }");
  }

  void member(Node.Member node, String beforeValue) {
    Node.Member.Kind kind = node.kind();
    out.add(node.isStatic() ? "static " : "");
    out.add(
        switch (kind) {
          case GETTER -> "get ";
          case SETTER -> "set ";
          case SPREAD -> "...";
          default -> "";
        });
    if (node.value() instanceof Expression.Function method
        && method.form() == Expression.Function.Form.METHOD) {
      out.add((method.isAsync() ? "async " : "") + (method.isGenerator() ? "*" : ""));
    }
    if (node.key() != null) {
      key(node.key());
    }
    Expression value = node.value();
    if (value == null
        || (kind == Node.Member.Kind.SHORTHAND
            && value instanceof Expression.Identifier name
            && node.hasName(name.name()))) {
      return;
    }
    if (value instanceof Expression.Function method
        && method.form() == Expression.Function.Form.METHOD) {
      parametersAndBody(method);
    } else if (value instanceof Expression.Function block
        && kind == Node.Member.Kind.STATIC_BLOCK) {
      body(block);
    } else {
      out.add(kind == Node.Member.Kind.SPREAD ? "" : beforeValue);
      expressions.item(value);
    }
  }

  void key(Node.Key key) {
    String name = bareName(key);
    if (name != null) {
      out.add(name);
    } else {
      out.add(key.computed() ? "[" : "");
      expressions.item(key.name());
      out.add(key.computed() ? "]" : "");
    }
  }

  /** The key's name, if it can be written without quotes or brackets. */
  static @Nullable String bareName(Node.Key key) {
    if (key.name() instanceof Expression.PrivateName own) {
      return own.name();
    }
    return !key.computed()
            && key.name() instanceof Expression.Literal literal
            && literal.value() instanceof String name
            && Characters.isName(name)
        ? name
        : null;
  }

  void pattern(Pattern node) {
    if (node instanceof Expression target) {
      expressions.any(target);
    } else if (node instanceof Pattern.OfCall n) {
      expressions.any(n.call());
    } else if (node instanceof Pattern.WithDefault n) {
      pattern(n.target());
      out.add(" = ");
      expressions.item(n.fallback());
    } else if (node instanceof Pattern.OfArray n) {
      List<Pattern> elements = n.elements();
      out.add("[");
      out.commaSeparated(elements, this::pattern);
      rest(elements, n.rest());
      out.add(
          n.rest() == null
                  && !elements.isEmpty()
                  && elements.get(elements.size() - 1) instanceof Pattern.Hole
              ? ",]"
              : "]");
    } else if (node instanceof Pattern.OfObject n) {
      out.add("{ ");
      out.commaSeparated(n.properties(), this::property);
      rest(n.properties(), n.rest());
      out.add(" }");
    }
  }

  void property(Node.PatternProperty node) {
    Pattern bound =
        node.target() instanceof Pattern.WithDefault given ? given.target() : node.target();
    if (!(bound instanceof Expression.Identifier variable
        && variable.name().equals(bareName(node.key())))) {
      key(node.key());
      out.add(": ");
    }
    pattern(node.target());
  }

  private void rest(List<?> leading, @Nullable Pattern rest) {
    if (rest != null) {
      out.add(leading.isEmpty() ? "..." : ", ...");
      pattern(rest);
    }
  }
}
