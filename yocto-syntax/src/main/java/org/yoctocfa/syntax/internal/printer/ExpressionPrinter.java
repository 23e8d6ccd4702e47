package org.yoctocfa.syntax.internal.printer;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.NumberText;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Trees;

/** Prints expressions. */
final class ExpressionPrinter {
  private final Layout out;
  final DefinitionPrinter definitions;

  /** In the first part of a {@code for}, a bare {@code in} would be read as the loop's. */
  boolean inLoopHead;

  /** The node that opens the current statement or arrow body, and would be misread there. */
  private @Nullable Node misread;

  ExpressionPrinter(Layout out, StatementPrinter statements) {
    this.out = out;
    this.definitions = new DefinitionPrinter(out, statements, this);
  }

  void any(Expression node) {
    print(node, Precedence.SEQUENCE);
  }

  void item(Expression node) {
    print(node, Precedence.ASSIGNMENT);
  }

  /** Prints an expression where a leading brace, or keyword, would start something else. */
  void opening(Expression node, boolean ofStatement) {
    Node first = leftmost(node);
    if (first instanceof Pattern.OfObject) {
      misread = node;
    } else if (first instanceof Expression.ObjectLiteral
        || (ofStatement && readsAsDeclaration(first))) {
      misread = first;
    }
    print(node, ofStatement ? Precedence.SEQUENCE : Precedence.ASSIGNMENT);
  }

  void defaultExport(Expression node) {
    Node first = leftmost(node);
    misread = readsAsDeclaration(first) ? first : null;
    item(node);
  }

  private static boolean readsAsDeclaration(Node node) {
    return node instanceof Expression.ClassLiteral
        || (node instanceof Expression.Function function
            && function.form() != Expression.Function.Form.ARROW)
        || (node instanceof Expression.Identifier name && name.name().equals("let"));
  }

  private static Node leftmost(Node node) {
    Node first = node;
    while (first instanceof Expression.Call
        || first instanceof Expression.Access
        || first instanceof Expression.TaggedTemplate
        || first instanceof Pattern.OfCall
        || first instanceof Expression.Chain
        || first instanceof Expression.Binary
        || first instanceof Expression.Logical
        || first instanceof Expression.Assignment
        || first instanceof Expression.Conditional
        || first instanceof Expression.Sequence
        || (first instanceof Expression.Update update && !update.prefix())) {
      first = Trees.children(first).get(0);
    }
    return first;
  }

  void print(Expression node, Precedence least) {
    boolean needed =
        Precedence.of(node).compareTo(least) < 0
            || (inLoopHead && node instanceof Expression.PrivateIn)
            || (inLoopHead
                && node instanceof Expression.Binary binary
                && binary.operator().equals("in"));
    print(node, needed);
  }

  private void print(Expression node, boolean parenthesized) {
    if (parenthesized || node == misread) {
      misread = null;
      out.add("(");
      bare(node);
      out.add(")");
    } else {
      bare(node);
    }
  }

  private void bare(Expression node) {
    if (node instanceof Expression.Identifier n) {
      out.add(n.name());
    } else if (node instanceof Expression.Literal n) {
      out.add(literal(n.value()));
    } else if (node instanceof Expression.Function n) {
      definitions.function(n);
    } else if (node instanceof Expression.Call n) {
      print(n.callee(), Precedence.MEMBER);
      out.add(n.optional() ? "?." : "");
      arguments(n.arguments());
    } else if (node instanceof Expression.Access n) {
      access(n);
    } else if (node instanceof Expression.Binary n) {
      infix(n.left(), n.operator(), n.right());
    } else if (node instanceof Expression.Logical n) {
      infix(n.left(), n.operator(), n.right());
    } else if (node instanceof Expression.Assignment n) {
      definitions.pattern(n.target());
      out.add(" " + n.operator() + " ");
      item(n.value());
    } else if (node instanceof Expression.Conditional n) {
      print(n.test(), Precedence.COALESCE);
      out.add(" ? ");
      item(n.consequent());
      out.add(" : ");
      item(n.alternate());
    } else if (node instanceof Expression.Unary n) {
      unary(n);
    } else if (node instanceof Expression.Update n) {
      out.add(n.prefix() ? n.operator() : "");
      definitions.pattern(n.target());
      out.add(n.prefix() ? "" : n.operator());
    } else if (node instanceof Expression.Sequence n) {
      out.commaSeparated(n.expressions(), this::item);
    } else if (node instanceof Expression.New n) {
      out.add("new ");
      print(
          n.callee(), Precedence.of(n.callee()) != Precedence.MEMBER || startsWithCall(n.callee()));
      arguments(n.arguments());
    } else if (node instanceof Expression.ArrayLiteral n) {
      List<Expression> elements = n.elements();
      out.add("[");
      out.commaSeparated(elements, this::item);
      out.add(
          !elements.isEmpty() && elements.get(elements.size() - 1) instanceof Expression.Elision
              ? ",]"
              : "]");
    } else if (node instanceof Expression.ObjectLiteral n) {
      definitions.objectLiteral(n);
    } else if (node instanceof Expression.ClassLiteral n) {
      definitions.classLiteral(n);
    } else if (node instanceof Expression.Template n) {
      template(
          n.strings().stream().map(text -> Printer.escaped(text, '`')).toList(), n.expressions());
    } else if (node instanceof Expression.TaggedTemplate n) {
      print(n.tag(), Precedence.MEMBER);
      template(n.raw(), n.expressions());
    } else if (node instanceof Expression.RegExp n) {
      out.add("/" + n.pattern() + "/" + n.flags());
    } else if (node instanceof Expression.Spread n) {
      out.add("...");
      item(n.argument());
    } else if (node instanceof Expression.Chain n) {
      bare(n.expression());
    } else if (node instanceof Expression.This) {
      out.add("this");
    } else if (node instanceof Expression.Super) {
      out.add("super");
    } else if (node instanceof Expression.NewTarget) {
      out.add("new.target");
    } else if (node instanceof Expression.ImportMeta) {
      out.add("import.meta");
    } else if (node instanceof Expression.ImportCall n) {
      out.add("import");
      arguments(n.options() == null ? List.of(n.specifier()) : List.of(n.specifier(), n.options()));
    } else if (node instanceof Expression.PrivateName n) {
      out.add(n.name());
    } else if (node instanceof Expression.PrivateIn n) {
      infix(n.name(), "in", n.object());
    } else if (node instanceof Expression.Await n) {
      out.add("await ");
      print(n.argument(), Precedence.UNARY);
    } else if (node instanceof Expression.Yield n) {
      out.add(n.delegates() ? "yield*" : "yield");
      if (n.argument() != null) {
        out.add(" ");
        item(n.argument());
      }
    }
  }

  static String literal(Object value) {
    if (value instanceof Double number) {
      return number.equals(-0.0)
          ? "-0"
          : number == Double.POSITIVE_INFINITY ? "1e999" : NumberText.of(number);
    } else if (value instanceof BigInteger) {
      return value + "n";
    }
    return value instanceof String text ? Printer.quoted(text) : value.toString();
  }

  private void arguments(List<Expression> arguments) {
    out.add("(");
    out.commaSeparated(arguments, this::item);
    out.add(")");
  }

  private void access(Expression.Access node) {
    boolean onNumber =
        node.object() instanceof Expression.Literal literal && literal.value() instanceof Double;
    print(node.object(), onNumber || Precedence.of(node.object()) != Precedence.MEMBER);
    String name = DefinitionPrinter.bareName(node.key());
    if (name != null) {
      out.add((node.optional() ? "?." : ".") + name);
    } else {
      out.add(node.optional() ? "?.[" : "[");
      any(node.key().name());
      out.add("]");
    }
  }

  private void infix(Expression left, String operator, Expression right) {
    Precedence precedence = Precedence.of(operator);
    print(left, precedence.left(left));
    out.add(" " + operator + " ");
    print(right, precedence.right());
  }

  private void unary(Expression.Unary node) {
    String operator = node.operator();
    out.add(operator.length() > 1 ? operator + " " : operator);
    if ((operator.equals("-") || operator.equals("+"))
        && startsWithSign(node.argument(), operator)) {
      print(node.argument(), true);
    } else {
      print(node.argument(), Precedence.UNARY);
    }
  }

  private static boolean startsWithSign(Expression node, String sign) {
    return (node instanceof Expression.Unary unary && unary.operator().equals(sign))
        || (node instanceof Expression.Update update
            && update.prefix()
            && update.operator().startsWith(sign))
        || (node instanceof Expression.Literal literal
            && literal(literal.value()).startsWith(sign));
  }

  private static boolean startsWithCall(Expression callee) {
    Expression first = callee;
    while (first instanceof Expression.Access || first instanceof Expression.TaggedTemplate) {
      first = (Expression) Trees.children(first).get(0);
    }
    return first instanceof Expression.Call || first instanceof Expression.ImportCall;
  }

  private void template(List<String> raw, List<Expression> expressions) {
    out.add("`" + raw.get(0));
    for (int i = 0; i < expressions.size(); i++) {
      out.add("${");
      any(expressions.get(i));
      out.add("}" + raw.get(i + 1));
    }
    out.add("`");
  }
}
