package org.yoctocfa.syntax.internal.printer;

import org.yoctocfa.syntax.internal.tree.Expression;

/** How tightly an expression binds, loosest first. */
enum Precedence {
  SEQUENCE,
  ASSIGNMENT,
  CONDITIONAL,
  COALESCE,
  OR,
  AND,
  BIT_OR,
  BIT_XOR,
  BIT_AND,
  EQUALITY,
  RELATION,
  SHIFT,
  SUM,
  PRODUCT,
  POWER,
  UNARY,
  UPDATE,
  CHAIN,
  MEMBER;

  static Precedence of(Expression node) {
    if (node instanceof Expression.Sequence) {
      return SEQUENCE;
    } else if (node instanceof Expression.Assignment
        || node instanceof Expression.Yield
        || (node instanceof Expression.Function function
            && function.form() == Expression.Function.Form.ARROW)) {
      return ASSIGNMENT;
    } else if (node instanceof Expression.Conditional) {
      return CONDITIONAL;
    } else if (node instanceof Expression.Binary binary) {
      return of(binary.operator());
    } else if (node instanceof Expression.PrivateIn) {
      return RELATION;
    } else if (node instanceof Expression.Logical logical) {
      return of(logical.operator());
    } else if (node instanceof Expression.Unary
        || node instanceof Expression.Await
        || (node instanceof Expression.Literal literal
            && literal.value() instanceof Double number
            && Double.compare(number, 0.0) < 0)) {
      return UNARY;
    } else if (node instanceof Expression.Update) {
      return UPDATE;
    }
    return node instanceof Expression.Chain ? CHAIN : MEMBER;
  }

  static Precedence of(String operator) {
    return switch (operator) {
      case "??" -> COALESCE;
      case "||" -> OR;
      case "&&" -> AND;
      case "|" -> BIT_OR;
      case "^" -> BIT_XOR;
      case "&" -> BIT_AND;
      case "==", "!=", "===", "!==" -> EQUALITY;
      case "<<", ">>", ">>>" -> SHIFT;
      case "+", "-" -> SUM;
      case "*", "/", "%" -> PRODUCT;
      case "**" -> POWER;
      default -> RELATION;
    };
  }

  /** What an infix operator of this precedence asks of its left operand. */
  Precedence left(Expression operand) {
    return switch (this) {
      case POWER -> UPDATE;
      case COALESCE -> of(operand) == COALESCE ? COALESCE : BIT_OR;
      default -> this;
    };
  }

  Precedence right() {
    return switch (this) {
      case POWER -> POWER;
      case COALESCE -> BIT_OR;
      default -> values()[ordinal() + 1];
    };
  }
}
