package org.yoctocfa.concrete.internal.machine;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Fault;

/** The standard's operations on a BigInt, which is a {@link BigInteger}. */
public final class BigInts {
  /** The size of the greatest BigInt. No operation on one so large takes more than a moment. */
  public static final int MAX_BITS = 1 << 20;

  /** Up to this many digits, Java's own quadratic reading is the quicker. */
  private static final int SHORT_NUMERAL = 2000;

  private BigInts() {}

  /** The standard's StringToBigInt: null for a text that is no integer. */
  public static @Nullable BigInteger parse(String text) {
    String literal = NumericStrings.trimmed(text);
    boolean prefixed = literal.length() > 2 && literal.charAt(0) == '0';
    int bits = prefixed ? NumericStrings.bitsPerDigit(literal.charAt(1)) : 0;
    int radix = bits > 0 ? 1 << bits : 10;
    boolean signed = literal.length() > 1 && "+-".indexOf(literal.charAt(0)) >= 0;
    int start = bits > 0 ? 2 : signed ? 1 : 0;
    for (int i = start; i < literal.length(); i++) {
      if (literal.charAt(i) >= 128 || Character.digit(literal.charAt(i), radix) < 0) {
        return null;
      }
    }
    while (start < literal.length() && literal.charAt(start) == '0') {
      start++;
    }
    long leastBits = (literal.length() - start - 1L) * (bits > 0 ? bits : 3);
    if (leastBits > MAX_BITS) {
      throw tooLarge();
    }
    BigInteger size = read(literal, start, literal.length(), radix);
    return checked(literal.startsWith("-") ? size.negate() : size);
  }

  private static BigInteger read(String digits, int from, int to, int radix) {
    if (to - from <= SHORT_NUMERAL) {
      return from == to ? BigInteger.ZERO : new BigInteger(digits.substring(from, to), radix);
    }
    int middle = (from + to) >>> 1;
    return read(digits, from, middle, radix)
        .multiply(BigInteger.valueOf(radix).pow(to - middle))
        .add(read(digits, middle, to, radix));
  }

  /** The low bits of a value, read with or without a sign. */
  public static BigInteger truncate(BigInteger value, double bits, boolean signed) {
    if (value.bitLength() < bits && (signed || value.signum() >= 0)) {
      return value;
    } else if (bits > MAX_BITS) {
      throw tooLarge();
    }
    int count = (int) bits;
    BigInteger modulus = BigInteger.ONE.shiftLeft(count);
    BigInteger low = value.mod(modulus);
    return signed && count > 0 && low.testBit(count - 1) ? low.subtract(modulus) : low;
  }

  /** An operator that is no comparison, on two primitives of which at least one is a BigInt. */
  static BigInteger arithmetic(BinaryOperator operator, Object left, Object right) {
    if (!(left instanceof BigInteger a && right instanceof BigInteger b)) {
      throw Raise.typeError("Cannot mix BigInt and other types, use explicit conversions");
    }
    return checked(
        switch (operator) {
          case ADD -> a.add(b);
          case SUBTRACT -> a.subtract(b);
          case MULTIPLY -> a.multiply(b);
          case DIVIDE -> a.divide(divisor(b));
          case REMAINDER -> a.remainder(divisor(b));
          case POWER -> power(a, b);
          case BIT_AND -> a.and(b);
          case BIT_OR -> a.or(b);
          case BIT_XOR -> a.xor(b);
          case SHIFT_LEFT -> shiftLeft(a, b);
          case SHIFT_RIGHT -> shiftLeft(a, b.negate());
          case SHIFT_RIGHT_UNSIGNED ->
              throw Raise.typeError("BigInts have no unsigned right shift, use >> instead");
          default -> throw new IllegalArgumentException(operator + " is not arithmetic");
        });
  }

  /**
   * The sign of the difference of two primitives, of which at least one is a BigInt. It is NaN if
   * they have no order.
   */
  static double compare(Object left, Object right) {
    if (!(left instanceof BigInteger a)) {
      return -compare(right, left);
    } else if (right instanceof BigInteger b) {
      return a.compareTo(b);
    } else if (right instanceof String text) {
      BigInteger b = parse(text);
      return b == null ? Double.NaN : a.compareTo(b);
    }
    double number = Primitives.toNumber(right);
    return Double.isFinite(number) ? new BigDecimal(a).compareTo(new BigDecimal(number)) : -number;
  }

  private static BigInteger divisor(BigInteger value) {
    if (value.signum() == 0) {
      throw new Raise(Fault.OTHER_RANGE_ERROR, "Division by zero");
    }
    return value;
  }

  private static BigInteger power(BigInteger base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw new Raise(Fault.OTHER_RANGE_ERROR, "Exponent must be non-negative");
    }
    int leastBits = base.abs().bitLength() - 1;
    if (leastBits <= 0) {
      return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
    } else if (leastBits * exponent.doubleValue() > MAX_BITS) {
      throw tooLarge();
    }
    return base.pow(exponent.intValue());
  }

  private static BigInteger shiftLeft(BigInteger value, BigInteger count) {
    double places = count.doubleValue();
    if (places > MAX_BITS && value.signum() != 0) {
      throw tooLarge();
    }
    return value.shiftLeft((int) Math.max(places, -(double) value.bitLength()));
  }

  private static BigInteger checked(BigInteger value) {
    if (value.bitLength() > MAX_BITS) {
      throw tooLarge();
    }
    return value;
  }

  private static Raise tooLarge() {
    return Raise.rangeError("Maximum BigInt size exceeded");
  }
}
