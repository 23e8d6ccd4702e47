package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.BOOLEAN;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NUMBER;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.natives.Natives.integer;
import static org.yoctocfa.concrete.internal.natives.Natives.number;
import static org.yoctocfa.concrete.internal.natives.Natives.opaque;
import static org.yoctocfa.concrete.internal.natives.Natives.pure;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.NativeFunction.Body;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;

/** The natives of Math and Number, and those that turn numbers into indices. */
final class NumberNatives {
  private static final double MAX_SAFE_INTEGER = 9_007_199_254_740_991d;
  private static final double LN2 = 0.6931471805599453;

  /** Beyond this, adding 1 to a square changes nothing. */
  private static final double HUGE = 0x1p28;

  private NumberNatives() {}

  static @Nullable Definition find(String name) {
    Body arithmetic = arithmetic(name);
    if (arithmetic != null) {
      return pure(arithmetic, NUMBER);
    }
    return switch (name) {
      case "random" -> opaque((host, a) -> host.random(), NUMBER);
      case "now" -> opaque((host, a) -> host.now(), NUMBER);
      case "isFinite" -> pure((host, a) -> Double.isFinite(number(a[0])), BOOLEAN);
      case "isNaN" -> pure((host, a) -> Double.isNaN(number(a[0])), BOOLEAN);
      case "isInteger" -> pure((host, a) -> number(a[0]) % 1 == 0, BOOLEAN);
      case "sameNumber" -> pure((host, a) -> a[0].equals(a[1]), BOOLEAN);
      case "parseInt" ->
          pure((host, a) -> NumberPrefix.integer((String) a[0], integer(a[1])), NUMBER);
      case "parseFloat" -> pure((host, a) -> NumberPrefix.decimal((String) a[0]), NUMBER);
      case "toFixed" -> pure((host, a) -> Digits.fixed(number(a[0]), integer(a[1])), STRING);
      case "toExponential" ->
          pure((host, a) -> Digits.exponential(number(a[0]), integer(a[1])), STRING);
      case "toPrecision" ->
          pure((host, a) -> Digits.precision(number(a[0]), integer(a[1])), STRING);
      case "toRadix" -> pure((host, a) -> Digits.radix(number(a[0]), integer(a[1])), STRING);
      case "toGrouped" -> pure((host, a) -> Digits.grouped(number(a[0])), STRING);
      default -> null;
    };
  }

  /** StrictMath has the algorithms that Node has, so the last digits agree. */
  private static @Nullable Body arithmetic(String name) {
    return switch (name) {
      case "toInteger" -> (host, a) -> toInteger(number(a[0]));
      case "toLength" -> (host, a) -> clamp(number(a[0]), MAX_SAFE_INTEGER);
      case "clamp" -> (host, a) -> clamp(number(a[0]), number(a[1]));
      case "relativeIndex" -> (host, a) -> relativeIndex(number(a[0]), number(a[1]));
      case "signedIndex" -> (host, a) -> signedIndex(number(a[0]), number(a[1]));
      case "abs" -> (host, a) -> Math.abs(number(a[0]));
      case "acos" -> (host, a) -> StrictMath.acos(number(a[0]));
      case "acosh" -> (host, a) -> acosh(number(a[0]));
      case "asin" -> (host, a) -> StrictMath.asin(number(a[0]));
      case "asinh" -> (host, a) -> Math.copySign(asinh(Math.abs(number(a[0]))), number(a[0]));
      case "atan" -> (host, a) -> StrictMath.atan(number(a[0]));
      case "atanh" -> (host, a) -> Math.copySign(atanh(Math.abs(number(a[0]))), number(a[0]));
      case "atan2" -> (host, a) -> StrictMath.atan2(number(a[0]), number(a[1]));
      case "ceil" -> (host, a) -> Math.ceil(number(a[0]));
      case "cbrt" -> (host, a) -> StrictMath.cbrt(number(a[0]));
      case "expm1" -> (host, a) -> StrictMath.expm1(number(a[0]));
      case "clz32" -> (host, a) -> (double) Integer.numberOfLeadingZeros(integer(a[0]));
      case "cos" -> (host, a) -> StrictMath.cos(number(a[0]));
      case "cosh" -> (host, a) -> StrictMath.cosh(number(a[0]));
      case "exp" -> (host, a) -> number(a[0]) == 1 ? Math.E : StrictMath.exp(number(a[0]));
      case "floor" -> (host, a) -> Math.floor(number(a[0]));
      case "fround" -> (host, a) -> (double) (float) number(a[0]);
      case "imul" -> (host, a) -> (double) (integer(a[0]) * integer(a[1]));
      case "log" -> (host, a) -> StrictMath.log(number(a[0]));
      case "log1p" -> (host, a) -> StrictMath.log1p(number(a[0]));
      case "log2" -> (host, a) -> log2(number(a[0]));
      case "log10" -> (host, a) -> StrictMath.log10(number(a[0]));
      case "max" -> (host, a) -> Math.max(number(a[0]), number(a[1]));
      case "min" -> (host, a) -> Math.min(number(a[0]), number(a[1]));
      case "round" -> (host, a) -> round(number(a[0]));
      case "sign" -> (host, a) -> Math.signum(number(a[0]));
      case "sin" -> (host, a) -> StrictMath.sin(number(a[0]));
      case "sinh" -> (host, a) -> StrictMath.sinh(number(a[0]));
      case "sqrt" -> (host, a) -> Math.sqrt(number(a[0]));
      case "tan" -> (host, a) -> StrictMath.tan(number(a[0]));
      case "tanh" -> (host, a) -> StrictMath.tanh(number(a[0]));
      case "trunc" -> (host, a) -> truncate(number(a[0]));
      default -> null;
    };
  }

  /** ToIntegerOrInfinity. */
  static double toInteger(double x) {
    return Double.isNaN(x) ? 0 : truncate(x) + 0.0;
  }

  /** As an integer from 0 to {@code most}. */
  static double clamp(double x, double most) {
    return Math.min(Math.max(toInteger(x), 0), most);
  }

  /** As a position from 0 to {@code length}; a negative one counts from the end. */
  static double relativeIndex(double x, double length) {
    double index = toInteger(x);
    return clamp(index < 0 ? length + index : index, length);
  }

  /** The element that {@code at} takes, or -1. */
  private static double signedIndex(double x, double length) {
    double index = toInteger(x);
    double at = index < 0 ? length + index : index;
    return at >= 0 && at < length ? at : -1;
  }

  private static double truncate(double x) {
    return x < 0 ? Math.ceil(x) : Math.floor(x);
  }

  private static double round(double x) {
    double up = Math.ceil(x);
    return up - 0.5 > x ? up - 1 : up;
  }

  /** Exact for powers of two, and keeps its precision near 1. */
  private static double log2(double x) {
    if (!(x > 0) || Double.isInfinite(x)) {
      return StrictMath.log(x);
    } else if (x < Double.MIN_NORMAL) {
      return log2(x * 0x1p54) - 54;
    }
    int exponent = Math.getExponent(x);
    if (Math.scalb(x, -exponent) > Math.sqrt(2)) {
      exponent++;
    }
    double log = StrictMath.log(Math.scalb(x, -exponent));
    return Math.fma(log, 1 / LN2, exponent);
  }

  private static double acosh(double x) {
    if (x >= HUGE) {
      return StrictMath.log(x) + LN2;
    } else if (x > 2) {
      return StrictMath.log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
    }
    double t = x - 1;
    return t < 0 ? Double.NaN : StrictMath.log1p(t + Math.sqrt(2 * t + t * t));
  }

  private static double asinh(double x) {
    if (x > HUGE) {
      return StrictMath.log(x) + LN2;
    } else if (x > 2) {
      return StrictMath.log(2 * x + 1 / (Math.sqrt(x * x + 1) + x));
    }
    return StrictMath.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
  }

  private static double atanh(double x) {
    double twice = x + x;
    return 0.5 * StrictMath.log1p(x < 0.5 ? twice + twice * x / (1 - x) : twice / (1 - x));
  }
}
