package org.yoctocfa.syntax.internal.core;

import org.jspecify.annotations.Nullable;

/**
 * Operators on two values; {@code !=} and {@code !==} are {@code NOT} of these. Unless noted, one
 * calls its slow path in the library, with both operands, when either is an object or a symbol.
 */
public enum BinaryOperator {
  ADD("slowAdd"),
  SUBTRACT("slowSubtract"),
  MULTIPLY("slowMultiply"),
  DIVIDE("slowDivide"),
  REMAINDER("slowRemainder"),
  POWER("slowPower"),
  BIT_AND("slowBitAnd"),
  BIT_OR("slowBitOr"),
  BIT_XOR("slowBitXor"),
  SHIFT_LEFT("slowShiftLeft"),
  SHIFT_RIGHT("slowShiftRight"),
  SHIFT_RIGHT_UNSIGNED("slowShiftRightUnsigned"),
  LESS("slowLess"),
  LESS_OR_EQUAL("slowLessOrEqual"),
  GREATER("slowGreater"),
  GREATER_OR_EQUAL("slowGreaterOrEqual"),
  STRICT_EQUAL(null),
  /** Slow only between an object and a primitive that is not nullish. */
  LOOSE_EQUAL("slowLooseEqual"),
  /** Slow when the key is an object, or the right side is none. */
  IN("slowIn"),
  /**
   * The slow path is the whole operator. A machine may walk the chain itself for a user's function
   * whose {@code Symbol.hasInstance} is the original and whose {@code prototype} is an object.
   */
  INSTANCEOF("slowInstanceOf");

  private final @Nullable String slowPath;

  BinaryOperator(@Nullable String slowPath) {
    this.slowPath = slowPath;
  }

  /** The operator that the source spells so. */
  public static BinaryOperator spelled(String operator) {
    return switch (operator) {
      case "+" -> ADD;
      case "-" -> SUBTRACT;
      case "*" -> MULTIPLY;
      case "/" -> DIVIDE;
      case "%" -> REMAINDER;
      case "**" -> POWER;
      case "&" -> BIT_AND;
      case "|" -> BIT_OR;
      case "^" -> BIT_XOR;
      case "<<" -> SHIFT_LEFT;
      case ">>" -> SHIFT_RIGHT;
      case ">>>" -> SHIFT_RIGHT_UNSIGNED;
      case "<" -> LESS;
      case "<=" -> LESS_OR_EQUAL;
      case ">" -> GREATER;
      case ">=" -> GREATER_OR_EQUAL;
      case "===" -> STRICT_EQUAL;
      case "==" -> LOOSE_EQUAL;
      case "in" -> IN;
      case "instanceof" -> INSTANCEOF;
      default -> throw new IllegalArgumentException(operator);
    };
  }

  /** Whether it computes with numbers or BigInts, and is no test. */
  public boolean isArithmetic() {
    return compareTo(SHIFT_RIGHT_UNSIGNED) <= 0;
  }

  public @Nullable String slowPath() {
    return slowPath;
  }
}
