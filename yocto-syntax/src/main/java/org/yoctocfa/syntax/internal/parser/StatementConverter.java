package org.yoctocfa.syntax.internal.parser;

import com.google.javascript.jscomp.parsing.parser.IdentifierToken;
import com.google.javascript.jscomp.parsing.parser.trees.CaseClauseTree;
import com.google.javascript.jscomp.parsing.parser.trees.CatchTree;
import com.google.javascript.jscomp.parsing.parser.trees.CommaExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.EmptyStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForInStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForOfStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ForStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.FunctionDeclarationTree;
import com.google.javascript.jscomp.parsing.parser.trees.IdentifierExpressionTree;
import com.google.javascript.jscomp.parsing.parser.trees.IfStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.LabelledStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.ParseTree;
import com.google.javascript.jscomp.parsing.parser.trees.ProgramTree;
import com.google.javascript.jscomp.parsing.parser.trees.TryStatementTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationListTree;
import com.google.javascript.jscomp.parsing.parser.trees.VariableDeclarationTree;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Turns Closure's statements into ours. */
final class StatementConverter {
  private final Input input;
  private final Nesting nesting;
  private final ExpressionConverter expressions;

  StatementConverter(Input input, boolean strict) {
    this.input = input;
    this.nesting = new Nesting(input, strict);
    this.expressions = new ExpressionConverter(input, nesting, this);
  }

  Node.Script script(ProgramTree tree) {
    nesting.readDirectives(tree.sourceElements);
    return new Node.Script(
        input.place(0, input.text().length()), statements(tree.sourceElements), nesting.strict);
  }

  Statement.Block block(ParseTree tree) {
    return new Statement.Block(input.place(tree), statements(tree.asBlock().statements));
  }

  private List<Statement> statements(List<ParseTree> trees) {
    List<Statement> statements = new ArrayList<>(trees.size());
    for (ParseTree tree : trees) {
      statements.add(statement(tree));
    }
    return statements;
  }

  private Statement statement(ParseTree tree) {
    nesting.enter(tree);
    Place at = input.place(tree);
    return nesting.leave(
        switch (tree.type) {
          case EXPRESSION_STATEMENT ->
              new Statement.Evaluate(at, value(tree.asExpressionStatement().expression));
          case VARIABLE_STATEMENT -> variables(at, tree.asVariableStatement().declarations);
          case FUNCTION_DECLARATION ->
              new Statement.FunctionDeclaration(
                  at, expressions.definitions.function(tree.asFunctionDeclaration()));
          case CLASS_DECLARATION ->
              new Statement.ClassDeclaration(
                  at, expressions.definitions.classLiteral(tree.asClassDeclaration()));
          case BLOCK -> block(tree);
          case EMPTY_STATEMENT -> new Statement.Empty(at);
          case DEBUGGER_STATEMENT -> new Statement.Debugger(at);
          case IF_STATEMENT -> {
            IfStatementTree t = tree.asIfStatement();
            yield new Statement.If(
                at,
                value(t.condition),
                branch(t.ifClause),
                t.elseClause == null ? null : branch(t.elseClause));
          }
          case WHILE_STATEMENT ->
              new Statement.While(
                  at, value(tree.asWhileStatement().condition), body(tree.asWhileStatement().body));
          case DO_WHILE_STATEMENT ->
              new Statement.DoWhile(
                  at,
                  body(tree.asDoWhileStatement().body),
                  value(tree.asDoWhileStatement().condition));
          case FOR_STATEMENT -> {
            ForStatementTree t = tree.asForStatement();
            Node initializer =
                t.initializer instanceof VariableDeclarationListTree list
                    ? variables(input.place(list), list)
                    : expressions.optional(t.initializer);
            yield new Statement.For(
                at,
                initializer,
                expressions.optional(t.condition),
                expressions.optional(t.increment),
                body(t.body));
          }
          case FOR_IN_STATEMENT -> {
            ForInStatementTree t = tree.asForInStatement();
            yield new Statement.ForIn(
                at, loopTarget(t.initializer), value(t.collection), body(t.body));
          }
          case FOR_OF_STATEMENT -> forOf(at, tree.asForOfStatement());
          case SWITCH_STATEMENT ->
              new Statement.Switch(
                  at,
                  value(tree.asSwitchStatement().expression),
                  cases(tree.asSwitchStatement().caseClauses));
          case LABELLED_STATEMENT -> labelled(at, tree.asLabelledStatement());
          case BREAK_STATEMENT -> new Statement.Break(at, label(tree.asBreakStatement().name));
          case CONTINUE_STATEMENT ->
              new Statement.Continue(at, label(tree.asContinueStatement().name));
          case RETURN_STATEMENT ->
              new Statement.Return(at, expressions.optional(tree.asReturnStatement().expression));
          case THROW_STATEMENT -> new Statement.Throw(at, value(tree.asThrowStatement().value));
          case TRY_STATEMENT -> {
            TryStatementTree t = tree.asTryStatement();
            yield new Statement.Try(
                at,
                block(t.body),
                t.catchBlock == null ? null : handler(t.catchBlock.asCatch()),
                t.finallyBlock == null ? null : block(t.finallyBlock.asFinally().block));
          }
          case WITH_STATEMENT -> throw input.unsupported(at, "with");
          case FOR_AWAIT_OF_STATEMENT -> throw input.unsupported(at, "for await");
          case IMPORT_DECLARATION -> throw input.unsupported(at, "import (ES modules)");
          case EXPORT_DECLARATION -> throw input.unsupported(at, "export (ES modules)");
          default -> throw Input.error(at, "Expected a statement");
        });
  }

  private Expression value(ParseTree tree) {
    return expressions.expression(tree);
  }

  private Statement.Variables variables(Place at, VariableDeclarationListTree list) {
    List<Node.Declarator> declarators = new ArrayList<>(list.declarations.size());
    for (VariableDeclarationTree t : list.declarations) {
      declarators.add(
          new Node.Declarator(
              input.place(t),
              expressions.patterns.pattern(t.lvalue),
              expressions.optional(t.initializer)));
    }
    Statement.Variables.Kind kind =
        switch (list.declarationType) {
          case LET -> Statement.Variables.Kind.LET;
          case CONST -> Statement.Variables.Kind.CONST;
          default -> Statement.Variables.Kind.VAR;
        };
    return new Statement.Variables(at, kind, declarators);
  }

  private Node loopTarget(ParseTree tree) {
    return tree instanceof VariableDeclarationListTree list
        ? variables(input.place(list), list)
        : expressions.patterns.pattern(tree);
  }

  private Statement forOf(Place at, ForOfStatementTree tree) {
    if (tree.collection instanceof CommaExpressionTree) {
      throw input.error(tree.collection, "A comma expression after 'of' needs parentheses");
    }
    String target =
        tree.initializer instanceof IdentifierExpressionTree
            ? input.text(tree.initializer.location)
            : "";
    if (target.equals("async") || target.equals("let")) {
      throw input.error(
          tree.initializer, "The variable of a for-of loop cannot be '" + target + "'");
    }
    return new Statement.ForOf(
        at, loopTarget(tree.initializer), value(tree.collection), body(tree.body));
  }

  /** In sloppy code a branch may be a function declaration, which means a block that holds it. */
  private Statement branch(ParseTree tree) {
    if (tree instanceof FunctionDeclarationTree && !nesting.strict) {
      return new Statement.Block(input.place(tree), List.of(statement(tree)));
    }
    return body(tree);
  }

  /** A statement in a position that takes no declaration. */
  private Statement body(ParseTree tree) {
    Statement body = statement(tree);
    if (body instanceof Statement.FunctionDeclaration
        || body instanceof Statement.ClassDeclaration
        || (body instanceof Statement.Variables variables
            && variables.kind() != Statement.Variables.Kind.VAR)) {
      throw Input.error(body.place(), "This declaration needs a block around it");
    }
    return body;
  }

  private Statement labelled(Place at, LabelledStatementTree tree) {
    String label = expressions.identifier(tree.name).name();
    ParseTree inner = tree.statement;
    Statement body =
        inner instanceof LabelledStatementTree
                || (inner instanceof FunctionDeclarationTree && !nesting.strict)
            ? statement(inner)
            : body(inner);
    // Nothing can refer to the label of a function. Closure ends a labelled statement at its colon.
    return body instanceof Statement.FunctionDeclaration
        ? body
        : new Statement.Labelled(through(at, body), label, body);
  }

  private @Nullable String label(@Nullable IdentifierToken token) {
    return token == null ? null : expressions.identifier(token).name();
  }

  private List<Node.Case> cases(List<ParseTree> clauses) {
    List<Node.Case> cases = new ArrayList<>(clauses.size());
    for (ParseTree clause : clauses) {
      Place at = input.place(clause);
      if (clause instanceof CaseClauseTree t) {
        cases.add(new Node.Case(at, value(t.expression), statements(t.statements)));
      } else {
        // Closure ends this one at its colon too.
        List<Statement> body = statements(clause.asDefaultClause().statements);
        cases.add(
            new Node.Case(
                body.isEmpty() ? at : through(at, body.get(body.size() - 1)), null, body));
      }
    }
    return cases;
  }

  private Node.Catch handler(CatchTree tree) {
    Pattern parameter =
        tree.exception instanceof EmptyStatementTree
            ? null
            : expressions.patterns.pattern(tree.exception);
    return new Node.Catch(input.place(tree), parameter, block(tree.catchBody));
  }

  private static Place through(Place first, Node last) {
    return new Place(first.source(), first.start(), last.place().end());
  }
}
