package org.yoctocfa.syntax.internal.estree;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;

/** The ESTree shapes of statements, patterns and modules. */
final class Shapes {
  private Shapes() {}

  static NodeShape of(Node node) {
    Place place = node.place();
    if (node instanceof Expression expression) {
      return ExpressionShapes.of(expression);
    } else if (node instanceof Statement statement) {
      return statement(statement, place);
    } else if (node instanceof Pattern pattern) {
      return pattern(pattern, place);
    } else if (node instanceof Node.Script script) {
      return new NodeShape("Program", place)
          .is("sourceType", script.module() ? "module" : "script")
          .has("body", script.body());
    } else if (node instanceof Node.Declarator d) {
      return new NodeShape("VariableDeclarator", place)
          .has("id", d.target())
          .has("init", d.initializer());
    } else if (node instanceof Node.Case c) {
      return new NodeShape("SwitchCase", place).has("test", c.test()).has("consequent", c.body());
    } else if (node instanceof Node.Catch c) {
      return new NodeShape("CatchClause", place).has("param", c.parameter()).has("body", c.body());
    } else if (node instanceof Node.Key key) {
      return !key.computed() && key.name() instanceof Expression.Literal name
          ? nameOrLiteral(place, name.value())
          : of(key.name());
    } else if (node instanceof Node.PatternProperty p) {
      return ExpressionShapes.property(place, p.key(), "init", false)
          .has("value", p.target())
          .is("shorthand", p.target().place().start() == place.start());
    } else if (node instanceof Node.ModuleRequest from) {
      return nameOrLiteral(place, from.specifier());
    } else if (node instanceof Node.ImportSpecifier specifier) {
      return imported(specifier, place);
    }
    Node.ExportSpecifier specifier = (Node.ExportSpecifier) node;
    Place local = specifier.local().place();
    Place exported =
        local.end() == place.end()
            ? local
            : Spans.word(place, Spans.word(place, local.end()).end());
    return new NodeShape("ExportSpecifier", place)
        .has("local", nameOrLiteral(local, specifier.local().name()))
        .has("exported", nameOrLiteral(exported, specifier.exported()));
  }

  /** The parser's tree has one form for {@code a} and {@code "a"} where both may stand. */
  private static NodeShape nameOrLiteral(Place place, Object value) {
    char first = place.source().text().charAt(place.start());
    return value instanceof String name && "\"'.0123456789".indexOf(first) < 0
        ? NodeShape.identifier(place, name)
        : new NodeShape("Literal", place).is("value", value).is("raw", place.text());
  }

  private static NodeShape imported(Node.ImportSpecifier specifier, Place place) {
    String name = specifier.imported();
    if (name == null) {
      return new NodeShape("ImportNamespaceSpecifier", place).has("local", specifier.local());
    } else if (name.equals("default") && specifier.local().place().equals(place)) {
      return new NodeShape("ImportDefaultSpecifier", place).has("local", specifier.local());
    }
    return new NodeShape("ImportSpecifier", place)
        .has("imported", nameOrLiteral(Spans.word(place, place.start()), name))
        .has("local", specifier.local());
  }

  private static NodeShape pattern(Pattern pattern, Place place) {
    if (pattern instanceof Pattern.OfArray p) {
      return new NodeShape("ArrayPattern", place)
          .has("elements", p.elements().stream().filter(e -> !(e instanceof Pattern.Hole)).toList())
          .has("elements", rest(place, p.elements(), p.rest()));
    } else if (pattern instanceof Pattern.OfObject p) {
      return new NodeShape("ObjectPattern", place)
          .has("properties", p.properties())
          .has("properties", rest(place, p.properties(), p.rest()));
    } else if (pattern instanceof Pattern.WithDefault p) {
      return new NodeShape("AssignmentPattern", place)
          .has("left", p.target())
          .has("right", p.fallback());
    }
    return of(((Pattern.OfCall) pattern).call());
  }

  static @Nullable NodeShape rest(
      Place whole, List<? extends Node> before, @Nullable Pattern target) {
    int from = before.isEmpty() ? whole.start() : before.get(before.size() - 1).place().end();
    return target == null
        ? null
        : new NodeShape("RestElement", Spans.rest(whole, from, target.place()))
            .has("argument", target);
  }

  private static NodeShape statement(Statement statement, Place place) {
    if (statement instanceof Statement.Evaluate s) {
      return new NodeShape("ExpressionStatement", place).has("expression", s.expression());
    } else if (statement instanceof Statement.Variables s) {
      return new NodeShape("VariableDeclaration", place)
          .is("kind", s.kind().name().toLowerCase(Locale.ROOT))
          .has("declarations", s.declarators());
    } else if (statement instanceof Statement.FunctionDeclaration s) {
      return ExpressionShapes.function("FunctionDeclaration", s.function());
    } else if (statement instanceof Statement.ClassDeclaration s) {
      return ExpressionShapes.ofClass("ClassDeclaration", s.definition());
    } else if (statement instanceof Statement.Block s) {
      // The parser puts a block around the function in `if (x) function f() {}`.
      boolean implied = s.body().size() == 1 && s.body().get(0).place().equals(place);
      return implied
          ? of(s.body().get(0))
          : new NodeShape("BlockStatement", place).has("body", s.body());
    } else if (statement instanceof Statement.Empty) {
      return new NodeShape("EmptyStatement", place);
    } else if (statement instanceof Statement.Debugger) {
      return new NodeShape("DebuggerStatement", place);
    } else if (statement instanceof Statement.If s) {
      return new NodeShape("IfStatement", place)
          .has("test", s.test())
          .has("consequent", s.consequent())
          .has("alternate", s.alternate());
    } else if (statement instanceof Statement.With s) {
      return new NodeShape("WithStatement", place).has("object", s.object()).has("body", s.body());
    } else if (statement instanceof Statement.Switch s) {
      return new NodeShape("SwitchStatement", place)
          .has("discriminant", s.discriminant())
          .has("cases", s.cases());
    } else if (statement instanceof Statement.Labelled s) {
      return new NodeShape("LabeledStatement", place)
          .has("label", label(place, "", s.label()))
          .has("body", s.body());
    } else if (statement instanceof Statement.Break s) {
      return new NodeShape("BreakStatement", place).has("label", label(place, "break", s.label()));
    } else if (statement instanceof Statement.Continue s) {
      return new NodeShape("ContinueStatement", place)
          .has("label", label(place, "continue", s.label()));
    } else if (statement instanceof Statement.Return s) {
      return new NodeShape("ReturnStatement", place).has("argument", s.value());
    } else if (statement instanceof Statement.Throw s) {
      return new NodeShape("ThrowStatement", place).has("argument", s.value());
    } else if (statement instanceof Statement.Try s) {
      return new NodeShape("TryStatement", place)
          .has("block", s.body())
          .has("handler", s.handler())
          .has("finalizer", s.finalizer());
    }
    return loopOrModuleItem(statement, place);
  }

  private static @Nullable NodeShape label(Place place, String keyword, @Nullable String name) {
    return name == null
        ? null
        : NodeShape.identifier(Spans.word(place, place.start() + keyword.length()), name);
  }

  private static NodeShape loopOrModuleItem(Statement statement, Place place) {
    if (statement instanceof Statement.While s) {
      return new NodeShape("WhileStatement", place).has("test", s.test()).has("body", s.body());
    } else if (statement instanceof Statement.DoWhile s) {
      return new NodeShape("DoWhileStatement", place).has("body", s.body()).has("test", s.test());
    } else if (statement instanceof Statement.For s) {
      return new NodeShape("ForStatement", place)
          .has("init", s.initializer())
          .has("test", s.test())
          .has("update", s.update())
          .has("body", s.body());
    } else if (statement instanceof Statement.ForIn s) {
      return new NodeShape("ForInStatement", place)
          .has("left", s.target())
          .has("right", s.object())
          .has("body", s.body());
    } else if (statement instanceof Statement.ForOf s) {
      return new NodeShape("ForOfStatement", place)
          .is("await", s.isAwait())
          .has("left", s.target())
          .has("right", s.iterable())
          .has("body", s.body());
    } else if (statement instanceof Statement.Import s) {
      return new NodeShape("ImportDeclaration", place)
          .has("specifiers", s.specifiers())
          .has("source", s.from());
    } else if (statement instanceof Statement.ExportDeclaration s) {
      return new NodeShape("ExportNamedDeclaration", place).has("declaration", s.declaration());
    } else if (statement instanceof Statement.ExportDefault s) {
      return new NodeShape("ExportDefaultDeclaration", place).has("declaration", s.value());
    } else if (statement instanceof Statement.ExportNames s) {
      return new NodeShape("ExportNamedDeclaration", place)
          .has("specifiers", s.specifiers())
          .has("source", s.from());
    }
    Statement.ExportAll all = (Statement.ExportAll) statement;
    NodeShape shape = new NodeShape("ExportAllDeclaration", place).has("source", all.from());
    if (all.exported() != null) {
      Place as = Spans.word(place, Spans.find(place, place.start(), "*") + 1);
      shape.has("exported", nameOrLiteral(Spans.word(place, as.end()), all.exported()));
    }
    return shape;
  }
}
