package org.yoctocfa.syntax.internal.subset;

import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** What a message calls each construct of JavaScript. */
final class Features {
  private Features() {}

  static String nameOf(Node node) {
    String operator = operatorOf(node);
    if (operator != null) {
      return "the operator " + operator;
    }
    if (node instanceof Expression.Literal literal) {
      Object value = literal.value();
      if (value instanceof BigInteger) {
        return "BigInt";
      }
      return value instanceof Double
          ? "a number"
          : value instanceof String ? "a string" : value.toString();
    }
    if (node instanceof Expression.Function function
        && (function.isAsync() || function.isGenerator())) {
      return function.isAsync() ? "async functions" : "generators";
    }
    if (node instanceof Statement.Variables variables) {
      return "a " + variables.kind().name().toLowerCase(Locale.ROOT) + " declaration";
    }
    String kind = node.getClass().getSimpleName();
    return switch (kind) {
      case "Access" -> "a property access";
      case "ArrayLiteral" -> "an array";
      case "Block" -> "a block";
      case "Chain" -> "the operator ?.";
      case "ClassDeclaration", "ClassLiteral" -> "a class";
      case "Conditional" -> "the operator ?:";
      case "DoWhile" -> "do-while";
      case "Elision" -> "a hole in an array";
      case "ForIn" -> "for-in";
      case "ForOf" -> "for-of";
      case "FunctionDeclaration" -> "a function declaration";
      case "ImportCall" -> "import()";
      case "OfCall" -> "a call as a target";
      case "PrivateIn", "PrivateName" -> "private names";
      case "TaggedTemplate" -> "tagged templates";
      case "Labelled" -> "a label";
      case "NewTarget" -> "new.target";
      case "ObjectLiteral" -> "an object";
      case "OfArray", "OfObject" -> "destructuring";
      case "RegExp" -> "a regular expression";
      case "Sequence" -> "the comma operator";
      case "Template" -> "a template";
      case "WithDefault" -> "a default value";
      // The others are named after their keyword.
      default -> kind.toLowerCase(Locale.ROOT);
    };
  }

  private static @Nullable String operatorOf(Node node) {
    if (node instanceof Expression.Unary unary) {
      return unary.operator();
    } else if (node instanceof Expression.Update update) {
      return update.operator();
    } else if (node instanceof Expression.Assignment assignment) {
      return assignment.operator();
    }
    Infix infix = Infix.of(node);
    return infix == null ? null : infix.operator();
  }
}
