package org.yoctocfa.syntax.internal.parser;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Statement.Variables;

/** Reads statements and declarations. */
final class StatementParser {
  private final Reading reading;
  private final Tokens tokens;

  StatementParser(Reading reading) {
    this.reading = reading;
    this.tokens = reading.tokens;
  }

  /** Reads the strings that begin a body, and says whether one of them made it strict. */
  boolean directives(List<Statement> body) {
    boolean saysStrict = false;
    List<Place> earlier = new ArrayList<>();
    while (tokens.at(Token.STRING)) {
      Statement statement = item();
      body.add(statement);
      if (!(statement instanceof Statement.Evaluate s
          && s.expression() instanceof Expression.Literal string)) {
        break;
      }
      String text = string.place().text();
      if (!saysStrict && (text.equals("'use strict'") || text.equals("\"use strict\""))) {
        saysStrict = true;
        reading.strict = true;
        for (Place place : earlier) {
          // It is read again for its octal escapes.
          Literals.string(place, true);
        }
      }
      earlier.add(string.place());
    }
    return saysStrict;
  }

  Statement.Block restOfBlock(int start, List<Statement> body) {
    while (!tokens.closes(Token.CLOSE_BRACE)) {
      body.add(item());
    }
    return new Statement.Block(tokens.from(start), body);
  }

  private Statement.Block block() {
    int start = tokens.start();
    tokens.open(Token.OPEN_BRACE);
    return restOfBlock(start, new ArrayList<>());
  }

  /** A statement or a declaration. */
  Statement item() {
    return statement(true);
  }

  /** A statement in a position that takes no declaration. */
  private Statement body() {
    return requireNoDeclaration(statement(false));
  }

  private static Statement requireNoDeclaration(Statement node) {
    Errors.refuseIf(
        node instanceof Statement.FunctionDeclaration
            || node instanceof Statement.ClassDeclaration
            || (node instanceof Variables variables && variables.kind() != Variables.Kind.VAR),
        node,
        "This declaration needs a block around it");
    return node;
  }

  /** Sloppy code may have a plain function after {@code if}, {@code else} or a label. */
  private boolean isSloppyFunction(Statement node) {
    return !reading.strict
        && node instanceof Statement.FunctionDeclaration n
        && !n.function().isAsync()
        && !n.function().isGenerator();
  }

  private Statement statement(boolean inList) {
    int mark = reading.nesting.enter();
    int start = tokens.start();
    return reading.nesting.leave(
        mark,
        switch (tokens.kind()) {
          case VAR, CONST -> variables(start);
          case FUNCTION -> function(true);
          case CLASS -> classDeclaration(true);
          case OPEN_BRACE -> block();
          case SEMICOLON -> new Statement.Empty(tokens.take());
          case IF -> conditional(start);
          case FOR -> forLoop(start);
          case WHILE, WITH -> whileOrWith(start);
          case DO -> doWhile(start);
          case SWITCH -> switchStatement(start);
          case TRY -> tryStatement(start);
          case RETURN, THROW -> returnOrThrow(start);
          case BREAK, CONTINUE -> jump(start);
          case DEBUGGER -> {
            tokens.next();
            yield new Statement.Debugger(end(start));
          }
          case EXPORT -> throw misplacedModuleItem();
          default -> {
            if (atImportDeclaration()) {
              throw misplacedModuleItem();
            }
            yield atLet(inList)
                ? variables(start)
                : reading.functions.atAsyncFunction() ? function(true) : expressionOrLabel(start);
          }
        });
  }

  private Place end(int start) {
    tokens.endStatement();
    return tokens.from(start);
  }

  boolean atImportDeclaration() {
    if (!tokens.at(Token.IMPORT)) {
      return false;
    }
    Token next = tokens.peek().kind();
    return next != Token.OPEN_PAREN && next != Token.DOT;
  }

  private SourceException misplacedModuleItem() {
    return reading.module
        ? Errors.at(tokens.here(), "'" + tokens.value() + "' is only allowed at the top level")
        : Errors.onlyInModule(tokens.here(), tokens.value());
  }

  /** Whether {@code let} starts a declaration; in sloppy code it may be a variable. */
  boolean atLet(boolean inList) {
    if (!tokens.atWord("let")) {
      return false;
    }
    Tokens.Ahead next = tokens.peek();
    return next.kind() == Token.OPEN_BRACKET
        || ((next.kind() == Token.NAME || next.kind() == Token.OPEN_BRACE)
            && (inList || !next.startsLine()));
  }

  private Variables.Kind variablesKind() {
    return tokens.at(Token.VAR)
        ? Variables.Kind.VAR
        : tokens.at(Token.CONST) ? Variables.Kind.CONST : Variables.Kind.LET;
  }

  private Statement variables(int start) {
    Variables.Kind kind = variablesKind();
    List<Node.Declarator> declarators = reading.bindings.declarators(true);
    return requireInitializers(new Variables(end(start), kind, declarators));
  }

  private static Variables requireInitializers(Variables node) {
    for (Node.Declarator declarator : node.declarators()) {
      if (declarator.initializer() == null) {
        Errors.refuseIf(
            node.kind() == Variables.Kind.CONST, declarator, "A const needs an initializer");
        Errors.refuseIf(
            !(declarator.target() instanceof Expression.Identifier),
            declarator,
            "A pattern needs an initializer");
      }
    }
    return node;
  }

  Statement function(boolean needsName) {
    Expression.Function function = reading.functions.function(needsName);
    return new Statement.FunctionDeclaration(function.place(), function);
  }

  Statement classDeclaration(boolean needsName) {
    Expression.ClassLiteral definition = reading.members.classLiteral(needsName);
    return new Statement.ClassDeclaration(definition.place(), definition);
  }

  private Statement expressionOrLabel(int start) {
    Expression expression = reading.expressions.expression(true);
    if (expression instanceof Expression.Identifier label
        && label.place().start() == start
        && tokens.eat(Token.COLON)) {
      Statement body = statement(false);
      // Nothing can refer to the label of a function.
      return isSloppyFunction(body)
          ? body
          : new Statement.Labelled(tokens.from(start), label.name(), requireNoDeclaration(body));
    }
    return new Statement.Evaluate(end(start), expression);
  }

  /** Takes a keyword, and reads the expression in parentheses after it. */
  private Expression head(Token keyword) {
    tokens.expect(keyword);
    return reading.expressions.enclosed(Token.OPEN_PAREN, Token.CLOSE_PAREN);
  }

  private Statement conditional(int start) {
    Expression test = head(Token.IF);
    Statement consequent = branch();
    Statement alternate = tokens.eat(Token.ELSE) ? branch() : null;
    return new Statement.If(tokens.from(start), test, consequent, alternate);
  }

  /** A function as a branch means a block that holds it. */
  private Statement branch() {
    boolean function = tokens.at(Token.FUNCTION);
    Statement node = statement(false);
    return function && isSloppyFunction(node)
        ? new Statement.Block(node.place(), List.of(node))
        : requireNoDeclaration(node);
  }

  private Statement whileOrWith(int start) {
    Token keyword = tokens.kind();
    Expression head = head(keyword);
    Statement body = body();
    return keyword == Token.WHILE
        ? new Statement.While(tokens.from(start), head, body)
        : new Statement.With(tokens.from(start), head, body);
  }

  private Statement doWhile(int start) {
    tokens.next();
    Statement body = body();
    Expression test = head(Token.WHILE);
    tokens.eat(Token.SEMICOLON);
    return new Statement.DoWhile(tokens.from(start), body, test);
  }

  private Statement forLoop(int start) {
    tokens.next();
    if (tokens.atWord("await") && !reading.inAsync) {
      throw Errors.misplacedAwait(tokens.here());
    }
    boolean isAwait = tokens.eatWord("await");
    tokens.open(Token.OPEN_PAREN);
    boolean startsWithLet = tokens.atWord("let");
    Node first = tokens.at(Token.SEMICOLON) ? null : loopStart(isAwait);
    if (first != null && tokens.eatWord("of")) {
      Errors.refuseIf(
          startsWithLet && first instanceof Expression,
          first,
          "The target of a for-of loop cannot start with 'let'");
      Node target = loopTarget(first);
      Expression iterable = reading.expressions.assignment(true);
      Statement body = loopBody();
      return new Statement.ForOf(tokens.from(start), target, iterable, body, isAwait);
    } else if (isAwait) {
      throw tokens.expected("'of'");
    } else if (first != null && tokens.eat(Token.IN)) {
      Node target = loopTarget(first);
      Expression object = reading.expressions.expression(true);
      Statement body = loopBody();
      return new Statement.ForIn(tokens.from(start), target, object, body);
    }
    tokens.expect(Token.SEMICOLON);
    Node initializer =
        first instanceof Variables variables ? requireInitializers(variables) : first;
    Expression test = tokens.at(Token.SEMICOLON) ? null : reading.expressions.expression(true);
    tokens.expect(Token.SEMICOLON);
    Expression update = tokens.at(Token.CLOSE_PAREN) ? null : reading.expressions.expression(true);
    Statement body = loopBody();
    return new Statement.For(tokens.from(start), initializer, test, update, body);
  }

  private Node loopStart(boolean isAwait) {
    if (tokens.at(Token.VAR) || tokens.at(Token.CONST) || atLet(true)) {
      int start = tokens.start();
      Variables.Kind kind = variablesKind();
      List<Node.Declarator> declarators = reading.bindings.declarators(false);
      return new Variables(tokens.from(start), kind, declarators);
    }
    // Only `for await` may have `async of`, which elsewhere starts an arrow.
    return isAwait ? reading.operands.operand() : reading.expressions.expression(false);
  }

  private Node loopTarget(Node first) {
    if (first instanceof Variables variables) {
      Errors.refuseIf(
          variables.declarators().size() > 1, first, "This loop can declare only one variable");
      return first;
    }
    return reading.covers.target((Expression) first);
  }

  private Statement loopBody() {
    tokens.close(Token.CLOSE_PAREN);
    return body();
  }

  private Statement switchStatement(int start) {
    Expression discriminant = head(Token.SWITCH);
    tokens.open(Token.OPEN_BRACE);
    List<Node.Case> cases = new ArrayList<>();
    boolean hasDefault = false;
    while (!tokens.closes(Token.CLOSE_BRACE)) {
      Node.Case clause = clause();
      Errors.refuseIf(
          hasDefault && clause.test() == null, clause, "A switch may have only one default");
      hasDefault |= clause.test() == null;
      cases.add(clause);
    }
    return new Statement.Switch(tokens.from(start), discriminant, cases);
  }

  private Node.Case clause() {
    int start = tokens.start();
    Expression test = null;
    if (!tokens.eat(Token.DEFAULT)) {
      tokens.expect(Token.CASE);
      test = reading.expressions.expression(true);
    }
    tokens.expect(Token.COLON);
    List<Statement> body = new ArrayList<>();
    while (!tokens.at(Token.CASE) && !tokens.at(Token.DEFAULT) && !tokens.at(Token.CLOSE_BRACE)) {
      body.add(item());
    }
    return new Node.Case(tokens.from(start), test, body);
  }

  private Statement tryStatement(int start) {
    tokens.next();
    Statement.Block body = block();
    Node.Catch handler = tokens.at(Token.CATCH) ? handler() : null;
    Statement.Block finalizer = tokens.eat(Token.FINALLY) ? block() : null;
    if (handler == null && finalizer == null) {
      throw tokens.expected("'catch' or 'finally'");
    }
    return new Statement.Try(tokens.from(start), body, handler, finalizer);
  }

  private Node.Catch handler() {
    int start = tokens.start();
    tokens.next();
    Pattern parameter = null;
    if (tokens.at(Token.OPEN_PAREN)) {
      tokens.open(Token.OPEN_PAREN);
      parameter = reading.bindings.pattern();
      tokens.close(Token.CLOSE_PAREN);
    }
    Statement.Block body = block();
    return new Node.Catch(tokens.from(start), parameter, body);
  }

  private Statement returnOrThrow(int start) {
    boolean returns = tokens.at(Token.RETURN);
    tokens.next();
    Expression value = tokens.atStatementEnd() ? null : reading.expressions.expression(true);
    if (returns) {
      return new Statement.Return(end(start), value);
    } else if (value == null) {
      throw Errors.at(tokens.from(start), "'throw' needs a value on the same line");
    }
    return new Statement.Throw(end(start), value);
  }

  private Statement jump(int start) {
    boolean breaks = tokens.at(Token.BREAK);
    tokens.next();
    String label = tokens.atStatementEnd() ? null : reading.bindings.name().name();
    return breaks
        ? new Statement.Break(end(start), label)
        : new Statement.Continue(end(start), label);
  }
}
