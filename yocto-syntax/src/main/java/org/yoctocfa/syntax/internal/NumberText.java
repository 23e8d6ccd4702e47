package org.yoctocfa.syntax.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

/** JavaScript's Number::toString in base 10: the shortest digits that read back as the number. */
public final class NumberText {
  private NumberText() {}

  public static String of(double number) {
    if (Math.abs(number) < 0x1p53 && number == (double) (long) number) {
      return Long.toString((long) number);
    }
    if (Double.isNaN(number) || Double.isInfinite(number)) {
      return Double.toString(number);
    }
    if (number < 0) {
      return "-" + of(-number);
    }
    BigDecimal decimal = shortest(number);
    String digits = decimal.unscaledValue().toString();
    int point = digits.length() - decimal.scale();
    if (-6 < point && point <= 21) {
      return decimal.toPlainString();
    }
    String fraction = digits.length() == 1 ? "" : "." + digits.substring(1);
    return digits.charAt(0) + fraction + (point > 0 ? "e+" : "e") + (point - 1);
  }

  /** The shortest decimal that reads back as a finite number, without trailing zeros. */
  public static BigDecimal shortest(double number) {
    // Jackson's writer is Schubfach; JDK 17's own is not always shortest.
    BigDecimal decimal = new BigDecimal(NumberOutput.toString(number, true)).stripTrailingZeros();
    if (decimal.precision() == 2) {
      // Java keeps two digits where one would do: 4.9E-324 is JavaScript's 5e-324.
      BigDecimal single = new BigDecimal(number).round(new MathContext(1));
      return single.doubleValue() == number ? single.stripTrailingZeros() : decimal;
    }
    return decimal;
  }
}
