package org.yoctocfa.concrete.internal.natives;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.yoctocfa.syntax.internal.NumberText;

/**
 * The texts of Number.prototype. An analysis may ask for any count of digits or any radix, also one
 * that the library's own checks rule out, so each is first brought into range.
 */
final class Digits {
  private static final int MOST = 100;

  private Digits() {}

  static String fixed(double x, int fractionDigits) {
    if (!(Math.abs(x) < 1e21)) {
      return NumberText.of(x);
    }
    BigDecimal exact = new BigDecimal(Math.abs(x));
    return sign(x)
        + exact.setScale(within(0, fractionDigits, MOST), RoundingMode.HALF_UP).toPlainString();
  }

  /** With a negative count, as many digits as tell the number apart. */
  static String exponential(double x, int fractionDigits) {
    if (!Double.isFinite(x)) {
      return NumberText.of(x);
    } else if (fractionDigits < 0) {
      BigDecimal shortest = x == 0 ? BigDecimal.ZERO : NumberText.shortest(Math.abs(x));
      return sign(x) + scientific(shortest, shortest.precision());
    }
    int count = Math.min(fractionDigits, MOST) + 1;
    return sign(x) + scientific(rounded(x, count), count);
  }

  static String precision(double x, int digits) {
    if (!Double.isFinite(x)) {
      return NumberText.of(x);
    }
    int count = within(1, digits, MOST);
    BigDecimal rounded = rounded(x, count);
    int exponent = exponentOf(rounded);
    return sign(x)
        + (exponent < -6 || exponent >= count
            ? scientific(rounded, count)
            : rounded.setScale(count - 1 - exponent, RoundingMode.UNNECESSARY).toPlainString());
  }

  /** As in the locale en-US. */
  static String grouped(double x) {
    if (!Double.isFinite(x)) {
      return Double.isNaN(x) ? "NaN" : sign(x) + "∞";
    }
    BigDecimal shortest = x == 0 ? BigDecimal.ZERO : NumberText.shortest(Math.abs(x));
    StringBuilder text =
        new StringBuilder(
            shortest.setScale(3, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString());
    int point = text.indexOf(".");
    for (int at = (point < 0 ? text.length() : point) - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return sign(Math.copySign(1, x)) + text;
  }

  static String radix(double x, int givenRadix) {
    int radix = within(2, givenRadix, 36);
    if (radix == 10 || !Double.isFinite(x)) {
      return NumberText.of(x);
    }
    double magnitude = Math.abs(x);
    double whole = Math.floor(magnitude);
    StringBuilder fraction = new StringBuilder();
    if (writeFraction(magnitude, radix, fraction)) {
      whole++;
    }
    return sign(x) + wholeDigits(whole, radix) + (fraction.isEmpty() ? "" : "." + fraction);
  }

  /** Digits that the number is too coarse to have are zeros. */
  private static String wholeDigits(double whole, int radix) {
    double rest = whole;
    int zeros = 0;
    for (; rest / radix >= 0x1p53; zeros++) {
      rest /= radix;
    }
    StringBuilder digits = new StringBuilder("0".repeat(zeros));
    do {
      double digit = rest % radix;
      digits.append(Character.forDigit((int) digit, radix));
      rest = (rest - digit) / radix;
    } while (rest > 0);
    return digits.reverse().toString();
  }

  /** Writes digits until they tell the number apart; true if rounding carries into the whole. */
  private static boolean writeFraction(double magnitude, int radix, StringBuilder digits) {
    double rest = magnitude % 1;
    double slack = Math.max(Math.ulp(magnitude) / 2, Double.MIN_VALUE);
    while (rest >= slack) {
      rest *= radix;
      slack *= radix;
      int digit = (int) rest;
      digits.append(Character.forDigit(digit, radix));
      rest -= digit;
      if ((rest > 0.5 || (rest == 0.5 && digit % 2 == 1)) && rest + slack > 1) {
        return roundUp(digits, radix);
      }
    }
    return false;
  }

  private static boolean roundUp(StringBuilder digits, int radix) {
    for (int last = digits.length() - 1; last >= 0; last--) {
      int digit = Character.digit(digits.charAt(last), radix) + 1;
      digits.setLength(last);
      if (digit < radix) {
        digits.append(Character.forDigit(digit, radix));
        return false;
      }
    }
    return true;
  }

  private static BigDecimal rounded(double x, int count) {
    return new BigDecimal(Math.abs(x)).round(new MathContext(count, RoundingMode.HALF_UP));
  }

  private static String scientific(BigDecimal number, int count) {
    String significant = number.unscaledValue().toString();
    String digits = significant + "0".repeat(count - significant.length());
    int exponent = exponentOf(number);
    return digits.charAt(0)
        + (count > 1 ? "." + digits.substring(1) : "")
        + (exponent < 0 ? "e" : "e+")
        + exponent;
  }

  private static int exponentOf(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  private static String sign(double x) {
    return x < 0 ? "-" : "";
  }

  private static int within(int least, int value, int most) {
    return Math.max(least, Math.min(value, most));
  }
}
