package org.yoctocfa.analysis.internal.domain.lattice;

import org.yoctocfa.analysis.Arithmetic;
import org.yoctocfa.concrete.internal.machine.Primitives;

/** JavaScript's arithmetic on intervals. */
final class IntervalArithmetic {
  private static final Interval INT32 =
      Interval.between(Integer.MIN_VALUE, Integer.MAX_VALUE, true);

  private IntervalArithmetic() {}

  static Interval apply(Arithmetic operator, Interval left, Interval right) {
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, POWER ->
          ofRanges(operator, left, right).join(ofNaN(operator, left, right));
      case BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED ->
          bitwise(operator, toInt32(left), toInt32(right));
    };
  }

  private static Interval ofNaN(Arithmetic operator, Interval left, Interval right) {
    boolean one = operator == Arithmetic.POWER && left.nan() && right.hasZero();
    return (one ? Interval.of(1) : Interval.NONE).orNaN(left.nan() || right.nan());
  }

  private static Interval ofRanges(Arithmetic operator, Interval left, Interval right) {
    if (!left.hasRange() || !right.hasRange()) {
      return Interval.NONE;
    } else if (left.isPoint() && right.isPoint()) {
      return Interval.of(operator.apply(left.low(), right.low()));
    } else if (operator == Arithmetic.REMAINDER) {
      return remainder(left, right);
    } else if (operator == Arithmetic.POWER) {
      return Double.compare(left.low(), 0.0) < 0
          ? Interval.ANY
          : Interval.between(0.0, Interval.INFINITY, false).orNaN(right.hasInfinity());
    }
    Interval hull = Interval.NONE;
    for (double a : corners(left)) {
      for (double b : corners(right)) {
        hull = hull.join(Interval.of(operator.apply(a, b)));
      }
    }
    boolean whole = operator != Arithmetic.DIVIDE && left.whole() && right.whole();
    return Interval.between(hull.low(), hull.high(), whole).orNaN(hull.nan());
  }

  /** On either side of the zeros each operator is monotone, rounding included. */
  private static double[] corners(Interval range) {
    return Double.compare(range.low(), 0.0) < 0 && Double.compare(range.high(), -0.0) > 0
        ? new double[] {range.low(), -0.0, 0.0, range.high()}
        : new double[] {range.low(), range.high()};
  }

  /** It has the dividend's sign, and is no larger than either operand. */
  private static Interval remainder(Interval left, Interval right) {
    boolean whole = left.whole() && right.whole();
    double divisor = Math.max(Math.abs(right.low()), Math.abs(right.high()));
    double most = whole ? Math.max(divisor - 1, 0) : divisor;
    double low = Math.max(Math.min(left.low(), Math.copySign(0, left.low())), -most);
    double high = Math.min(Math.max(left.high(), Math.copySign(0, left.high())), most);
    return Interval.between(low, high, whole).orNaN(left.hasInfinity() || right.hasZero());
  }

  private static Interval toInt32(Interval value) {
    Interval range;
    if (!value.hasRange()) {
      range = Interval.NONE;
    } else if (value.isPoint()) {
      range = Interval.of(Primitives.toInt32(value.low()));
    } else if (value.low() >= Integer.MIN_VALUE && value.high() <= Integer.MAX_VALUE) {
      range = Interval.between((int) value.low(), (int) value.high(), true);
    } else {
      range = INT32;
    }
    return value.nan() ? range.join(Interval.of(0)) : range;
  }

  private static Interval bitwise(Arithmetic operator, Interval left, Interval right) {
    if (left.isPoint() && right.isPoint()) {
      return Interval.of(operator.apply(left.low(), right.low()));
    }
    return switch (operator) {
      case BIT_AND -> {
        double most = Math.min(maskBound(left), maskBound(right));
        yield most == Interval.INFINITY ? INT32 : Interval.between(0, most, true);
      }
      case BIT_OR, BIT_XOR -> {
        if (right.equals(Interval.of(0))) {
          yield left;
        }
        double most = Math.max(maskBound(left), maskBound(right));
        yield most == Interval.INFINITY
            ? INT32
            : Interval.between(0, Math.max(0, 2.0 * Long.highestOneBit((long) most) - 1), true);
      }
      case SHIFT_LEFT -> {
        double factor = 1L << ((int) right.low() & 31);
        Interval scaled = Interval.between(left.low() * factor, left.high() * factor, true);
        yield right.isPoint() && scaled.leq(INT32) ? scaled : INT32;
      }
      default -> shiftRight(operator, left, right);
    };
  }

  /** The largest of some integers that are not negative, or infinity if one is. */
  private static double maskBound(Interval bits) {
    return bits.low() < 0 ? Interval.INFINITY : bits.high();
  }

  private static Interval shiftRight(Arithmetic operator, Interval left, Interval count) {
    boolean wraps = operator == Arithmetic.SHIFT_RIGHT_UNSIGNED && left.low() < 0;
    Interval hull = Interval.NONE;
    for (double bits : wraps ? new double[] {0, -1} : new double[] {left.low(), left.high()}) {
      for (double by : count.isPoint() ? new double[] {count.low()} : new double[] {0, 31}) {
        hull = hull.join(Interval.of(operator.apply(bits, by)));
      }
    }
    return hull;
  }
}
