package org.yoctocfa.syntax.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;

/** Statements and declarations. */
public sealed interface Statement extends Node {
  record Evaluate(Place place, Expression expression) implements Statement {}

  record Variables(Place place, Kind kind, List<Node.Declarator> declarators) implements Statement {
    public enum Kind {
      VAR,
      LET,
      CONST
    }
  }

  record FunctionDeclaration(Place place, Expression.Function function) implements Statement {}

  record ClassDeclaration(Place place, Expression.ClassLiteral definition) implements Statement {}

  record Block(Place place, List<Statement> body) implements Statement {}

  record Empty(Place place) implements Statement {}

  record Debugger(Place place) implements Statement {}

  record If(Place place, Expression test, Statement consequent, @Nullable Statement alternate)
      implements Statement {}

  record While(Place place, Expression test, Statement body) implements Statement {}

  record DoWhile(Place place, Statement body, Expression test) implements Statement {}

  /** The initializer is {@link Variables} or an expression. */
  record For(
      Place place,
      @Nullable Node initializer,
      @Nullable Expression test,
      @Nullable Expression update,
      Statement body)
      implements Statement {}

  /** The target is {@link Variables} with one declarator, or a pattern. */
  record ForIn(Place place, Node target, Expression object, Statement body) implements Statement {}

  record ForOf(Place place, Node target, Expression iterable, Statement body, boolean isAwait)
      implements Statement {
    public ForOf(Place place, Node target, Expression iterable, Statement body) {
      this(place, target, iterable, body, false);
    }
  }

  record With(Place place, Expression object, Statement body) implements Statement {}

  record Switch(Place place, Expression discriminant, List<Node.Case> cases) implements Statement {}

  record Labelled(Place place, String label, Statement body) implements Statement {}

  record Break(Place place, @Nullable String label) implements Statement {}

  record Continue(Place place, @Nullable String label) implements Statement {}

  record Return(Place place, @Nullable Expression value) implements Statement {}

  record Throw(Place place, Expression value) implements Statement {}

  record Try(Place place, Block body, Node.@Nullable Catch handler, @Nullable Block finalizer)
      implements Statement {}

  record Import(Place place, List<Node.ImportSpecifier> specifiers, Node.ModuleRequest from)
      implements Statement {}

  /** {@code export} before variables, a function or a class. */
  record ExportDeclaration(Place place, Statement declaration) implements Statement {}

  /** The value is an expression, or the declaration of a function or class that may lack a name. */
  record ExportDefault(Place place, Node value) implements Statement {}

  record ExportNames(
      Place place, List<Node.ExportSpecifier> specifiers, Node.@Nullable ModuleRequest from)
      implements Statement {}

  /** {@code export * from}, or with a name {@code export * as name from}. */
  record ExportAll(Place place, @Nullable String exported, Node.ModuleRequest from)
      implements Statement {}
}
