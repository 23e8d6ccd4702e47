package org.yoctocfa.syntax.internal.estree;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Nullish;
import org.yoctocfa.syntax.internal.tree.Statement;

/** The ESTree shapes of expressions, functions and classes. */
final class ExpressionShapes {
  private ExpressionShapes() {}

  static NodeShape of(Expression expression) {
    Place place = expression.place();
    if (expression instanceof Expression.Identifier e) {
      return NodeShape.identifier(place, e.name());
    } else if (expression instanceof Expression.Literal e) {
      return new NodeShape("Literal", place)
          .is("value", e.value() instanceof Nullish ? null : e.value())
          .is("raw", place.text());
    } else if (expression instanceof Expression.RegExp e) {
      return new NodeShape("Literal", place)
          .is("pattern", e.pattern())
          .is("flags", e.flags())
          .is("raw", place.text());
    } else if (expression instanceof Expression.Template e) {
      return template(place, e.strings(), e.expressions());
    } else if (expression instanceof Expression.TaggedTemplate e) {
      Place quasi =
          Spans.between(place, Spans.find(place, e.tag().place().end(), "`"), place.end());
      return new NodeShape("TaggedTemplateExpression", place)
          .has("tag", e.tag())
          .has("quasi", template(quasi, e.cooked(), e.expressions()));
    } else if (expression instanceof Expression.PrivateName e) {
      return new NodeShape("PrivateIdentifier", place).is("name", e.name().substring(1));
    } else if (expression instanceof Expression.This) {
      return new NodeShape("ThisExpression", place);
    } else if (expression instanceof Expression.Super) {
      return new NodeShape("Super", place);
    } else if (expression instanceof Expression.NewTarget) {
      return meta(place, "new", "target");
    } else if (expression instanceof Expression.ImportMeta) {
      return meta(place, "import", "meta");
    } else if (expression instanceof Expression.ArrayLiteral e) {
      return new NodeShape("ArrayExpression", place)
          .has(
              "elements",
              e.elements().stream().filter(one -> !(one instanceof Expression.Elision)).toList());
    } else if (expression instanceof Expression.Spread e) {
      return new NodeShape("SpreadElement", place).has("argument", e.argument());
    } else if (expression instanceof Expression.ObjectLiteral e) {
      return new NodeShape("ObjectExpression", place)
          .has("properties", e.members(), ExpressionShapes::entry);
    } else if (expression instanceof Expression.Function e) {
      boolean arrow = e.form() == Expression.Function.Form.ARROW;
      return function(arrow ? "ArrowFunctionExpression" : "FunctionExpression", e);
    } else if (expression instanceof Expression.ClassLiteral e) {
      return ofClass("ClassExpression", e);
    }
    return operation(expression, place);
  }

  private static NodeShape operation(Expression expression, Place place) {
    if (expression instanceof Expression.Unary e) {
      return prefixed("UnaryExpression", place, e.operator(), true, e.argument());
    } else if (expression instanceof Expression.Update e) {
      return prefixed("UpdateExpression", place, e.operator(), e.prefix(), e.target());
    } else if (expression instanceof Expression.Binary e) {
      return infix("BinaryExpression", place, e.left(), e.operator(), e.right());
    } else if (expression instanceof Expression.PrivateIn e) {
      return infix("BinaryExpression", place, e.name(), "in", e.object());
    } else if (expression instanceof Expression.Logical e) {
      return infix("LogicalExpression", place, e.left(), e.operator(), e.right());
    } else if (expression instanceof Expression.Assignment e) {
      return infix("AssignmentExpression", place, e.target(), e.operator(), e.value());
    } else if (expression instanceof Expression.Conditional e) {
      return new NodeShape("ConditionalExpression", place)
          .has("test", e.test())
          .has("consequent", e.consequent())
          .has("alternate", e.alternate());
    } else if (expression instanceof Expression.Sequence e) {
      return new NodeShape("SequenceExpression", place).has("expressions", e.expressions());
    } else if (expression instanceof Expression.Access e) {
      return new NodeShape("MemberExpression", place)
          .is("computed", e.key().computed())
          .is("optional", e.optional())
          .has("object", e.object())
          .has("property", e.key());
    } else if (expression instanceof Expression.Call e) {
      return new NodeShape("CallExpression", place)
          .is("optional", e.optional())
          .has("callee", e.callee())
          .has("arguments", e.arguments());
    } else if (expression instanceof Expression.New e) {
      return new NodeShape("NewExpression", place)
          .has("callee", e.callee())
          .has("arguments", e.arguments());
    } else if (expression instanceof Expression.Yield e) {
      return new NodeShape("YieldExpression", place)
          .is("delegate", e.delegates())
          .has("argument", e.argument());
    } else if (expression instanceof Expression.Await e) {
      return new NodeShape("AwaitExpression", place).has("argument", e.argument());
    } else if (expression instanceof Expression.ImportCall e) {
      return new NodeShape("ImportExpression", place)
          .has("source", e.specifier())
          .has("options", e.options());
    }
    return new NodeShape("ChainExpression", place)
        .has("expression", ((Expression.Chain) expression).expression());
  }

  private static NodeShape prefixed(
      String type, Place place, String operator, boolean prefix, Node argument) {
    return new NodeShape(type, place)
        .is("operator", operator)
        .is("prefix", prefix)
        .has("argument", argument);
  }

  private static NodeShape infix(String type, Place place, Node left, String operator, Node right) {
    return new NodeShape(type, place)
        .is("operator", operator)
        .has("left", left)
        .has("right", right);
  }

  private static NodeShape meta(Place place, String meta, String property) {
    Place last = Spans.between(place, place.end() - property.length(), place.end());
    return new NodeShape("MetaProperty", place)
        .has("meta", NodeShape.identifier(Spans.word(place, place.start()), meta))
        .has("property", NodeShape.identifier(last, property));
  }

  private static NodeShape template(
      Place place, List<? extends @Nullable String> cooked, List<Expression> expressions) {
    NodeShape template = new NodeShape("TemplateLiteral", place).has("expressions", expressions);
    for (int i = 0; i < cooked.size(); i++) {
      int opening =
          i == 0 ? place.start() : Spans.find(place, expressions.get(i - 1).place().end(), "}");
      Place text = Spans.templateText(place, opening + 1);
      template.has(
          "quasis",
          new NodeShape("TemplateElement", text)
              .is("raw", text.text().replace("\r\n", "\n").replace('\r', '\n'))
              .is("cooked", cooked.get(i))
              .is("tail", i == expressions.size()));
    }
    return template;
  }

  static NodeShape function(String type, Expression.Function function) {
    return function(type, function, function.place().start());
  }

  /** The parameters start at or after an offset. */
  private static NodeShape function(String type, Expression.Function function, int from) {
    Place place = function.place();
    Place tail = Spans.between(place, from, place.end());
    return new NodeShape(type, place)
        .is("async", function.isAsync())
        .is("generator", function.isGenerator())
        .is("expression", function.body() instanceof Expression)
        .has("id", function.form() == Expression.Function.Form.FUNCTION ? function.name() : null)
        .has("params", function.parameters())
        .has("params", Shapes.rest(tail, function.parameters(), function.rest()))
        .has("body", function.body());
  }

  private static NodeShape method(Node.Member member) {
    return function(
        "FunctionExpression",
        (Expression.Function) Objects.requireNonNull(member.value()),
        Objects.requireNonNull(member.key()).place().end());
  }

  static NodeShape property(Place place, Node.Key key, String kind, boolean method) {
    return new NodeShape("Property", place)
        .is("kind", kind)
        .is("method", method)
        .is("computed", key.computed())
        .has("key", key);
  }

  private static NodeShape entry(Node.Member member) {
    Node.Key key = member.key();
    if (key == null) {
      return new NodeShape("SpreadElement", member.place()).has("argument", member.value());
    }
    boolean shorthand = member.kind() == Node.Member.Kind.SHORTHAND;
    NodeShape property =
        property(
                member.place(),
                key,
                kindOf(member, "init"),
                member.kind() == Node.Member.Kind.METHOD)
            .is("shorthand", shorthand);
    return shorthand || member.kind() == Node.Member.Kind.FIELD
        ? property.has("value", member.value())
        : property.has("value", method(member));
  }

  private static String kindOf(Node.Member member, String plain) {
    return switch (member.kind()) {
      case GETTER -> "get";
      case SETTER -> "set";
      case CONSTRUCTOR -> "constructor";
      default -> plain;
    };
  }

  static NodeShape ofClass(String type, Expression.ClassLiteral definition) {
    Place place = definition.place();
    Node head = definition.parent() != null ? definition.parent() : definition.name();
    int opening = Spans.find(place, head == null ? place.start() : head.place().end(), "{");
    return new NodeShape(type, place)
        .has("id", definition.name())
        .has("superClass", definition.parent())
        .has(
            "body",
            new NodeShape("ClassBody", Spans.between(place, opening, place.end()))
                .has("body", definition.members(), ExpressionShapes::element));
  }

  private static NodeShape element(Node.Member member) {
    Node.Key key = member.key();
    if (key == null) {
      Expression.Function block = (Expression.Function) Objects.requireNonNull(member.value());
      return new NodeShape("StaticBlock", member.place())
          .has("body", ((Statement.Block) block.body()).body());
    }
    boolean field = member.kind() == Node.Member.Kind.FIELD;
    NodeShape element =
        new NodeShape(field ? "PropertyDefinition" : "MethodDefinition", member.place())
            .is("static", member.isStatic())
            .is("computed", key.computed())
            .has("key", key);
    return field
        ? element.has("value", member.value())
        : element.is("kind", kindOf(member, "method")).has("value", method(member));
  }
}
