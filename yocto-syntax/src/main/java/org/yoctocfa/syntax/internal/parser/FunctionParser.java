package org.yoctocfa.syntax.internal.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Function.Form;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Reads functions of every form. */
final class FunctionParser {
  private static final BindingParser.Items NO_PARAMETERS = new BindingParser.Items(List.of(), null);

  private final Reading reading;
  private final Tokens tokens;

  FunctionParser(Reading reading) {
    this.reading = reading;
    this.tokens = reading.tokens;
  }

  boolean atAsyncFunction() {
    if (!tokens.atWord("async")) {
      return false;
    }
    Tokens.Ahead next = tokens.peek();
    return next.kind() == Token.FUNCTION && !next.startsLine();
  }

  /** Reads from {@code function} or {@code async function}. */
  Expression.Function function(boolean needsName) {
    int start = tokens.start();
    boolean isAsync = tokens.eatWord("async");
    tokens.expect(Token.FUNCTION);
    boolean isGenerator = tokens.eat(Token.STAR);
    Expression.Identifier name =
        needsName ? reading.bindings.name() : reading.bindings.optionalName();
    Reading.Mode outer = reading.enterFunction(isAsync, isGenerator);
    return withBlock(start, Form.FUNCTION, name, reading.bindings.parameters(), outer);
  }

  /** Reads from the parameters of a method whose member began at {@code start}. */
  Expression.Function method(int start, boolean isAsync, boolean isGenerator) {
    Reading.Mode outer = reading.enterFunction(isAsync, isGenerator);
    return withBlock(start, Form.METHOD, null, reading.bindings.parameters(), outer);
  }

  Expression.Function staticBlock(int start) {
    return withBlock(
        start, Form.STATIC_BLOCK, null, NO_PARAMETERS, reading.enterFunction(false, false));
  }

  /** Reads from the {@code =>} after what had been taken for expressions. */
  Expression.Function arrow(int start, List<Expression> head, boolean isAsync, boolean allowsIn) {
    if (tokens.at(Token.ARROW) && tokens.startsLine()) {
      throw Errors.at(tokens.here(), "'=>' must be on the same line as the parameters");
    }
    tokens.expect(Token.ARROW);
    BindingParser.Items parameters = reading.covers.parameters(head);
    Reading.Mode outer = reading.enterFunction(isAsync, false);
    return tokens.at(Token.OPEN_BRACE)
        ? withBlock(start, Form.ARROW, null, parameters, outer)
        : finish(
            start, Form.ARROW, null, parameters, reading.expressions.assignment(allowsIn), outer);
  }

  private Expression.Function withBlock(
      int start,
      Form form,
      Expression.@Nullable Identifier name,
      BindingParser.Items parameters,
      Reading.Mode outer) {
    int bodyStart = tokens.start();
    tokens.open(Token.OPEN_BRACE);
    List<Statement> statements = new ArrayList<>();
    boolean saysStrict = reading.statements.directives(statements);
    Statement.Block body = reading.statements.restOfBlock(bodyStart, statements);
    Expression.Function function = finish(start, form, name, parameters, body, outer);
    Errors.refuseIf(
        saysStrict && !function.hasSimpleParameters(),
        function,
        "'use strict' is not allowed in a function with defaults, patterns or a rest parameter");
    return function;
  }

  private Expression.Function finish(
      int start,
      Form form,
      Expression.@Nullable Identifier name,
      BindingParser.Items parameters,
      Node body,
      Reading.Mode outer) {
    Expression.Function function =
        new Expression.Function(
            tokens.from(start),
            form,
            name,
            parameters.leading(),
            parameters.rest(),
            body,
            reading.strict,
            reading.inAsync,
            reading.inGenerator);
    reading.restore(outer);
    return function;
  }
}
