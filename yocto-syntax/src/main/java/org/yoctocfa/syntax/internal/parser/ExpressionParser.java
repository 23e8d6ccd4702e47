package org.yoctocfa.syntax.internal.parser;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Pattern;

/**
 * Reads operators, from the comma down to the unary ones. {@code allowsIn} is false only in the
 * head of a {@code for}, where {@code in} ends the expression.
 */
final class ExpressionParser {
  private final Reading reading;
  private final Tokens tokens;
  private final Nesting nesting;

  /** Where the latest assignment expression starts: the only place at which an arrow may. */
  private int arrowStart = -1;

  private boolean arrowAllowsIn;

  ExpressionParser(Reading reading) {
    this.reading = reading;
    this.tokens = reading.tokens;
    this.nesting = reading.nesting;
  }

  boolean mayStartArrow() {
    return tokens.start() == arrowStart;
  }

  boolean arrowAllowsIn() {
    return arrowAllowsIn;
  }

  /** Whether what was read from an offset is an arrow without parentheses, which is no operand. */
  static boolean isBareArrow(Expression node, int start) {
    return node instanceof Expression.Function function
        && function.form() == Expression.Function.Form.ARROW
        && function.place().start() == start;
  }

  Expression expression(boolean allowsIn) {
    int start = tokens.start();
    Expression first = assignment(allowsIn);
    if (!tokens.at(Token.COMMA)) {
      return first;
    }
    List<Expression> all = new ArrayList<>();
    all.add(first);
    while (tokens.eat(Token.COMMA)) {
      all.add(assignment(allowsIn));
    }
    return new Expression.Sequence(tokens.from(start), all);
  }

  /** An expression between two brackets. */
  Expression enclosed(Token open, Token close) {
    tokens.open(open);
    Expression expression = expression(true);
    tokens.close(close);
    return expression;
  }

  Expression assignment(boolean allowsIn) {
    int mark = nesting.enter();
    if (reading.inGenerator && tokens.atWord("yield")) {
      return nesting.leave(mark, yieldExpression(allowsIn));
    }
    int start = tokens.start();
    arrowStart = start;
    arrowAllowsIn = allowsIn;
    Expression left = binary(0, allowsIn);
    if (tokens.at(Token.QUESTION) && !isBareArrow(left, start)) {
      tokens.next();
      Expression consequent = assignment(true);
      tokens.expect(Token.COLON);
      Expression alternate = assignment(allowsIn);
      left = new Expression.Conditional(tokens.from(start), left, consequent, alternate);
    } else if (tokens.at(Token.ASSIGN) || tokens.at(Token.COMPOUND_ASSIGN)) {
      String operator = tokens.value();
      Pattern target = target(operator, left);
      tokens.next();
      Expression value = assignment(allowsIn);
      left = new Expression.Assignment(tokens.from(start), operator, target, value);
    }
    return nesting.leave(mark, left);
  }

  private Pattern target(String operator, Expression left) {
    return switch (operator) {
      case "=" -> reading.covers.target(left);
      case "&&=", "||=", "??=" -> reading.covers.reference(left);
      default -> reading.covers.simpleTarget(left);
    };
  }

  private Expression yieldExpression(boolean allowsIn) {
    int start = tokens.start();
    tokens.next();
    boolean alone =
        switch (tokens.kind()) {
          case CLOSE_PAREN, CLOSE_BRACKET, COMMA, COLON, IN -> true;
          default -> tokens.atStatementEnd();
        };
    boolean delegates = !alone && tokens.eat(Token.STAR);
    Expression argument = alone ? null : assignment(allowsIn);
    return new Expression.Yield(tokens.from(start), argument, delegates);
  }

  /** Reads operands as long as the operators between them bind more tightly than {@code floor}. */
  private Expression binary(int floor, boolean allowsIn) {
    int start = tokens.start();
    Expression left =
        tokens.at(Token.PRIVATE_NAME) && allowsIn && floor < Token.IN.precedence
            ? privateIn()
            : unary();
    for (Token token = tokens.kind();
        token.precedence > floor && (allowsIn || token != Token.IN) && !isBareArrow(left, start);
        token = tokens.kind()) {
      String operator = tokens.value();
      if (token == Token.POWER && left.place().start() == start) {
        Errors.refuseIf(
            left instanceof Expression.Unary || left instanceof Expression.Await,
            left,
            "A unary operator before '**' needs parentheses");
      }
      nesting.sink();
      tokens.next();
      int rightStart = tokens.start();
      Expression right = rightOperand(token, allowsIn);
      if (token.precedence <= Token.AND.precedence) {
        refuseMixing(token, left, start);
        refuseMixing(token, right, rightStart);
        left = new Expression.Logical(tokens.from(start), operator, left, right);
      } else {
        left = new Expression.Binary(tokens.from(start), operator, left, right);
      }
    }
    return left;
  }

  private Expression rightOperand(Token operator, boolean allowsIn) {
    int mark = nesting.enter();
    return nesting.leave(
        mark, binary(operator.precedence - (operator == Token.POWER ? 1 : 0), allowsIn));
  }

  private static void refuseMixing(Token operator, Expression operand, int start) {
    Errors.refuseIf(
        operand instanceof Expression.Logical inner
            && inner.place().start() == start
            && inner.operator().equals("??") != (operator == Token.COALESCE),
        operand,
        "'??' cannot be mixed with '&&' or '||' without parentheses");
  }

  private Expression privateIn() {
    int start = tokens.start();
    Expression.PrivateName name = reading.members.privateName();
    tokens.expect(Token.IN);
    Expression object = rightOperand(Token.IN, true);
    return new Expression.PrivateIn(tokens.from(start), name, object);
  }

  private Expression unary() {
    int start = tokens.start();
    String operator = tokens.value();
    Token token = tokens.kind();
    if (token == Token.PREFIX
        || token == Token.MINUS
        || token == Token.PLUS
        || token == Token.TYPEOF
        || token == Token.VOID
        || token == Token.DELETE) {
      Expression argument = afterPrefix();
      return new Expression.Unary(tokens.from(start), operator, argument);
    } else if (token == Token.UPDATE) {
      Pattern target = reading.covers.simpleTarget(afterPrefix());
      return new Expression.Update(tokens.from(start), operator, true, target);
    } else if (reading.inAsync && tokens.atWord("await")) {
      Expression argument = afterPrefix();
      return new Expression.Await(tokens.from(start), argument);
    }
    Expression operand = reading.operands.operand();
    if (tokens.at(Token.UPDATE) && !tokens.startsLine()) {
      Pattern target = reading.covers.simpleTarget(operand);
      String postfix = tokens.value();
      tokens.next();
      return new Expression.Update(tokens.from(start), postfix, false, target);
    }
    return operand;
  }

  private Expression afterPrefix() {
    int mark = nesting.enter();
    tokens.next();
    return nesting.leave(mark, unary());
  }
}
