package org.yoctocfa.syntax.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;

/** The one place that knows the children of every kind of node. */
final class Rebuilder {
  private final Trees.Change change;

  Rebuilder(Trees.Change change) {
    this.change = change;
  }

  Node rebuild(Node node) {
    if (node instanceof Expression expression) {
      return expression(expression);
    }
    return node instanceof Statement statement ? statement(statement) : part(node);
  }

  private Node expression(Expression node) {
    Place at = node.place();
    if (node instanceof Expression.Identifier || node instanceof Expression.Literal) {
      return node;
    } else if (node instanceof Expression.Access n) {
      return new Expression.Access(
          at, value(n.object()), one(n.key(), Node.Key.class), n.optional());
    } else if (node instanceof Expression.Call n) {
      return new Expression.Call(at, value(n.callee()), values(n.arguments()), n.optional());
    } else if (node instanceof Expression.Binary n) {
      return new Expression.Binary(at, n.operator(), value(n.left()), value(n.right()));
    } else if (node instanceof Expression.Assignment n) {
      return new Expression.Assignment(at, n.operator(), target(n.target()), value(n.value()));
    } else if (node instanceof Expression.Logical n) {
      return new Expression.Logical(at, n.operator(), value(n.left()), value(n.right()));
    } else if (node instanceof Expression.Unary n) {
      return new Expression.Unary(at, n.operator(), value(n.argument()));
    } else if (node instanceof Expression.Update n) {
      return new Expression.Update(at, n.operator(), n.prefix(), target(n.target()));
    } else if (node instanceof Expression.Function n) {
      return new Expression.Function(
          at,
          n.form(),
          optional(n.name(), Expression.Identifier.class),
          all(n.parameters(), Pattern.class),
          optional(n.rest(), Pattern.class),
          one(n.body(), Node.class),
          n.strict(),
          n.isAsync(),
          n.isGenerator());
    } else if (node instanceof Expression.Conditional n) {
      return new Expression.Conditional(
          at, value(n.test()), value(n.consequent()), value(n.alternate()));
    } else if (node instanceof Expression.New n) {
      return new Expression.New(at, value(n.callee()), values(n.arguments()));
    } else if (node instanceof Expression.ArrayLiteral n) {
      return new Expression.ArrayLiteral(at, values(n.elements()));
    } else if (node instanceof Expression.ObjectLiteral n) {
      return new Expression.ObjectLiteral(at, all(n.members(), Node.Member.class));
    } else if (node instanceof Expression.Sequence n) {
      return new Expression.Sequence(at, values(n.expressions()));
    } else if (node instanceof Expression.Template n) {
      return new Expression.Template(at, n.strings(), required(n.expressions()));
    } else if (node instanceof Expression.Spread n) {
      return new Expression.Spread(at, value(n.argument()));
    } else if (node instanceof Expression.Chain n) {
      return new Expression.Chain(at, value(n.expression()));
    } else if (node instanceof Expression.ClassLiteral n) {
      return new Expression.ClassLiteral(
          at,
          optional(n.name(), Expression.Identifier.class),
          optionalValue(n.parent()),
          all(n.members(), Node.Member.class));
    } else if (node instanceof Expression.Await n) {
      return new Expression.Await(at, value(n.argument()));
    } else if (node instanceof Expression.Yield n) {
      Expression argument = optionalValue(n.argument());
      return new Expression.Yield(at, argument, n.delegates() && argument != null);
    } else if (node instanceof Expression.TaggedTemplate n) {
      return new Expression.TaggedTemplate(
          at, value(n.tag()), n.cooked(), n.raw(), required(n.expressions()));
    } else if (node instanceof Expression.PrivateIn n) {
      return new Expression.PrivateIn(
          at, one(n.name(), Expression.PrivateName.class), value(n.object()));
    } else if (node instanceof Expression.ImportCall n) {
      return new Expression.ImportCall(at, value(n.specifier()), optionalValue(n.options()));
    }
    return node;
  }

  private Node statement(Statement node) {
    Place at = node.place();
    if (node instanceof Statement.Evaluate n) {
      return new Statement.Evaluate(at, value(n.expression()));
    } else if (node instanceof Statement.Block n) {
      return new Statement.Block(at, all(n.body(), Statement.class));
    } else if (node instanceof Statement.Variables n) {
      return new Statement.Variables(at, n.kind(), all(n.declarators(), Node.Declarator.class));
    } else if (node instanceof Statement.If n) {
      return new Statement.If(
          at, value(n.test()), body(n.consequent()), optional(n.alternate(), Statement.class));
    } else if (node instanceof Statement.Return n) {
      return new Statement.Return(at, optionalValue(n.value()));
    } else if (node instanceof Statement.FunctionDeclaration n) {
      return new Statement.FunctionDeclaration(at, one(n.function(), Expression.Function.class));
    } else if (node instanceof Statement.ClassDeclaration n) {
      return new Statement.ClassDeclaration(at, one(n.definition(), Expression.ClassLiteral.class));
    } else if (node instanceof Statement.While n) {
      return new Statement.While(at, value(n.test()), body(n.body()));
    } else if (node instanceof Statement.DoWhile n) {
      return new Statement.DoWhile(at, body(n.body()), value(n.test()));
    } else if (node instanceof Statement.For n) {
      return new Statement.For(
          at,
          optional(n.initializer(), Node.class),
          optionalValue(n.test()),
          optionalValue(n.update()),
          body(n.body()));
    } else if (node instanceof Statement.ForIn n) {
      return new Statement.ForIn(
          at, one(n.target(), Node.class), value(n.object()), body(n.body()));
    } else if (node instanceof Statement.ForOf n) {
      return new Statement.ForOf(
          at, one(n.target(), Node.class), value(n.iterable()), body(n.body()), n.isAwait());
    } else if (node instanceof Statement.With n) {
      return new Statement.With(at, value(n.object()), body(n.body()));
    } else if (node instanceof Statement.Switch n) {
      return new Statement.Switch(at, value(n.discriminant()), all(n.cases(), Node.Case.class));
    } else if (node instanceof Statement.Labelled n) {
      return new Statement.Labelled(at, n.label(), body(n.body()));
    } else if (node instanceof Statement.Throw n) {
      return new Statement.Throw(at, value(n.value()));
    } else if (node instanceof Statement.Try n) {
      return new Statement.Try(
          at,
          one(n.body(), Statement.Block.class),
          optional(n.handler(), Node.Catch.class),
          optional(n.finalizer(), Statement.Block.class));
    }
    return moduleItem(node);
  }

  private Node moduleItem(Statement node) {
    Place at = node.place();
    if (node instanceof Statement.Import n) {
      return new Statement.Import(
          at,
          all(n.specifiers(), Node.ImportSpecifier.class),
          one(n.from(), Node.ModuleRequest.class));
    } else if (node instanceof Statement.ExportDeclaration n) {
      return new Statement.ExportDeclaration(at, body(n.declaration()));
    } else if (node instanceof Statement.ExportDefault n) {
      return new Statement.ExportDefault(at, one(n.value(), Node.class));
    } else if (node instanceof Statement.ExportNames n) {
      return new Statement.ExportNames(
          at,
          all(n.specifiers(), Node.ExportSpecifier.class),
          optional(n.from(), Node.ModuleRequest.class));
    } else if (node instanceof Statement.ExportAll n) {
      return new Statement.ExportAll(at, n.exported(), one(n.from(), Node.ModuleRequest.class));
    }
    return node;
  }

  private Node part(Node node) {
    Place at = node.place();
    if (node instanceof Node.Key n) {
      return new Node.Key(at, value(n.name()), n.computed());
    } else if (node instanceof Node.Declarator n) {
      return new Node.Declarator(at, target(n.target()), optionalValue(n.initializer()));
    } else if (node instanceof Node.Member n) {
      return new Node.Member(
          at, n.kind(), optional(n.key(), Node.Key.class), optionalValue(n.value()), n.isStatic());
    } else if (node instanceof Node.Case n) {
      return new Node.Case(at, optionalValue(n.test()), all(n.body(), Statement.class));
    } else if (node instanceof Node.Catch n) {
      return new Node.Catch(
          at, optional(n.parameter(), Pattern.class), one(n.body(), Statement.Block.class));
    } else if (node instanceof Node.Script n) {
      return new Node.Script(at, all(n.body(), Statement.class), n.strict(), n.module());
    } else if (node instanceof Node.PatternProperty n) {
      return new Node.PatternProperty(at, one(n.key(), Node.Key.class), target(n.target()));
    } else if (node instanceof Pattern.OfArray n) {
      return new Pattern.OfArray(
          at, all(n.elements(), Pattern.class), optional(n.rest(), Pattern.class));
    } else if (node instanceof Pattern.OfObject n) {
      return new Pattern.OfObject(
          at, all(n.properties(), Node.PatternProperty.class), optional(n.rest(), Pattern.class));
    } else if (node instanceof Pattern.WithDefault n) {
      return new Pattern.WithDefault(at, target(n.target()), value(n.fallback()));
    } else if (node instanceof Pattern.OfCall n) {
      return new Pattern.OfCall(at, one(n.call(), Expression.Call.class));
    } else if (node instanceof Node.ImportSpecifier n) {
      return new Node.ImportSpecifier(
          at, n.imported(), one(n.local(), Expression.Identifier.class));
    } else if (node instanceof Node.ExportSpecifier n) {
      return new Node.ExportSpecifier(
          at, one(n.local(), Expression.Identifier.class), n.exported());
    }
    return node;
  }

  private Expression value(Expression child) {
    return one(child, Expression.class);
  }

  private @Nullable Expression optionalValue(@Nullable Expression child) {
    return optional(child, Expression.class);
  }

  private List<Expression> values(List<Expression> children) {
    return all(children, Expression.class);
  }

  private List<Expression> required(List<Expression> children) {
    List<Expression> result = new ArrayList<>(children.size());
    for (Expression child : children) {
      result.add(value(child));
    }
    return result;
  }

  private Pattern target(Pattern child) {
    return one(child, Pattern.class);
  }

  private Statement body(Statement child) {
    return one(child, Statement.class);
  }

  private <T extends Node> T one(T child, Class<T> kind) {
    Node changed = change.apply(child);
    if (changed == null) {
      throw new ClassCastException("a " + kind.getSimpleName() + " is required");
    }
    return kind.cast(changed);
  }

  private <T extends Node> @Nullable T optional(@Nullable T child, Class<T> kind) {
    return child == null ? null : kind.cast(change.apply(child));
  }

  private <T extends Node> List<T> all(List<T> children, Class<T> kind) {
    List<T> result = new ArrayList<>(children.size());
    for (T child : children) {
      T changed = optional(child, kind);
      if (changed != null) {
        result.add(changed);
      }
    }
    return result;
  }
}
