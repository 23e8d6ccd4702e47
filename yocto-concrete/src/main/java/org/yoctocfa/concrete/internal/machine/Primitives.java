package org.yoctocfa.concrete.internal.machine;

import java.math.BigInteger;
import org.yoctocfa.syntax.internal.NumberText;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * The standard's pure operations on a Double, a BigInteger, a String, a Boolean or a {@link
 * Nullish}. Only those on a BigInteger can fail.
 */
public final class Primitives {
  /** The greatest length of an array, and one more than the greatest index. */
  public static final long MAX_ARRAY_LENGTH = 0xFFFF_FFFFL;

  /** The greatest length of a string, as in Node. */
  public static final int MAX_STRING_LENGTH = 536_870_888;

  private Primitives() {}

  public static double toNumber(Object value) {
    if (value instanceof Double number) {
      return number;
    } else if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    } else if (value instanceof Nullish) {
      return value == Nullish.NULL ? 0 : Double.NaN;
    } else if (value instanceof BigInteger) {
      throw Raise.typeError("Cannot convert a BigInt value to a number");
    }
    return NumericStrings.parse((String) value);
  }

  public static String toString(Object value) {
    return value instanceof Double number ? NumberText.of(number) : value.toString();
  }

  public static boolean toBoolean(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    } else if (value instanceof Double number) {
      return number != 0 && !number.isNaN();
    } else if (value instanceof String text) {
      return !text.isEmpty();
    } else if (value instanceof BigInteger big) {
      return big.signum() != 0;
    }
    return !(value instanceof Nullish);
  }

  public static int toInt32(double number) {
    return (int) (long) (Math.abs(number) < 0x1p63 ? number : number % 0x1p32);
  }

  public static int toInt32(Object value) {
    return toInt32(toNumber(value));
  }

  public static String typeOf(Object value) {
    if (value instanceof Double) {
      return "number";
    } else if (value instanceof String) {
      return "string";
    } else if (value instanceof Boolean) {
      return "boolean";
    } else if (value instanceof BigInteger) {
      return "bigint";
    }
    return value == Nullish.NULL ? "object" : "undefined";
  }

  /** The array index that a property name spells, or -1. */
  public static long arrayIndex(String name) {
    int length = name.length();
    if (length == 0 || length > 10 || (length > 1 && name.charAt(0) == '0')) {
      return -1;
    }
    long index = 0;
    for (int i = 0; i < length; i++) {
      char digit = name.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      index = 10 * index + (digit - '0');
    }
    return index < MAX_ARRAY_LENGTH ? index : -1;
  }

  /** Whether {@code trim} and conversion to a number skip a character. */
  public static boolean isWhitespace(char c) {
    return (c >= '\t' && c <= '\r') || c == 0xFEFF || Character.isSpaceChar(c);
  }

  public static Object unary(UnaryOperator operator, Object value) {
    return switch (operator) {
      case NOT -> !toBoolean(value);
      case TYPEOF -> typeOf(value);
      case TO_NUMBER -> value instanceof Double ? value : (Object) toNumber(value);
      case TO_NUMERIC ->
          value instanceof Double || value instanceof BigInteger ? value : (Object) toNumber(value);
      case INCREMENT ->
          value instanceof BigInteger big
              ? big.add(BigInteger.ONE)
              : (Object) (toNumber(value) + 1);
      case DECREMENT ->
          value instanceof BigInteger big
              ? big.subtract(BigInteger.ONE)
              : (Object) (toNumber(value) - 1);
      case NEGATE -> value instanceof BigInteger big ? big.negate() : (Object) (-toNumber(value));
      case BIT_NOT ->
          value instanceof BigInteger big ? big.not() : (Object) (double) ~toInt32(value);
      case TO_STRING -> toString(value);
      case TO_KEY -> value;
      case IS_NULLISH -> value instanceof Nullish;
      case IS_OBJECT, TYPEOF_SYMBOL, TYPEOF_FUNCTION -> false;
      case TYPEOF_UNDEFINED -> value == Nullish.UNDEFINED;
      case TYPEOF_BOOLEAN -> value instanceof Boolean;
      case TYPEOF_NUMBER -> value instanceof Double;
      case TYPEOF_BIGINT -> value instanceof BigInteger;
      case TYPEOF_STRING -> value instanceof String;
      case TYPEOF_OBJECT -> value == Nullish.NULL;
    };
  }

  /** Any operator but {@code IN} and {@code INSTANCEOF}, which fail on primitives. */
  public static Object binary(BinaryOperator operator, Object left, Object right) {
    if (operator == BinaryOperator.STRICT_EQUAL) {
      return strictEquals(left, right);
    } else if (operator == BinaryOperator.LOOSE_EQUAL) {
      return looseEquals(left, right);
    } else if (operator == BinaryOperator.ADD
        && (left instanceof String || right instanceof String)) {
      return toString(left).concat(toString(right));
    } else if (isOrdering(operator) && left instanceof String a && right instanceof String b) {
      return numeric(operator, a.compareTo(b), 0);
    } else if (left instanceof BigInteger || right instanceof BigInteger) {
      return isOrdering(operator)
          ? numeric(operator, BigInts.compare(left, right), 0)
          : BigInts.arithmetic(operator, left, right);
    }
    return numeric(operator, toNumber(left), toNumber(right));
  }

  /** {@link #binary} on two numbers: a Double or a Boolean. */
  public static Object numeric(BinaryOperator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> remainder(a, b);
      case POWER -> StrictMath.pow(a, b);
      case BIT_AND -> (double) (toInt32(a) & toInt32(b));
      case BIT_OR -> (double) (toInt32(a) | toInt32(b));
      case BIT_XOR -> (double) (toInt32(a) ^ toInt32(b));
      case SHIFT_LEFT -> (double) (toInt32(a) << toInt32(b));
      case SHIFT_RIGHT -> (double) (toInt32(a) >> toInt32(b));
      case SHIFT_RIGHT_UNSIGNED -> (double) Integer.toUnsignedLong(toInt32(a) >>> toInt32(b));
      case LESS -> a < b;
      case LESS_OR_EQUAL -> a <= b;
      case GREATER -> a > b;
      case GREATER_OR_EQUAL -> a >= b;
      case STRICT_EQUAL, LOOSE_EQUAL -> a == b;
      case IN, INSTANCEOF -> throw new IllegalArgumentException(operator + " needs an object");
    };
  }

  public static boolean strictEquals(Object left, Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      return a.doubleValue() == b.doubleValue();
    }
    return left.equals(right);
  }

  public static boolean looseEquals(Object left, Object right) {
    if (left instanceof Nullish || right instanceof Nullish) {
      return left instanceof Nullish && right instanceof Nullish;
    } else if (left instanceof String && right instanceof String) {
      return left.equals(right);
    } else if (left instanceof BigInteger || right instanceof BigInteger) {
      return BigInts.compare(left, right) == 0;
    }
    return toNumber(left) == toNumber(right);
  }

  /** The remainder of doubles is many times slower than that of integers. */
  private static double remainder(double a, double b) {
    long dividend = (long) a;
    long divisor = (long) b;
    boolean whole = a < 0x1p53 && b < 0x1p53 && (double) dividend == a && (double) divisor == b;
    return whole && dividend > 0 && divisor > 0 ? (double) (dividend % divisor) : a % b;
  }

  private static boolean isOrdering(BinaryOperator operator) {
    return switch (operator) {
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> true;
      default -> false;
    };
  }
}
