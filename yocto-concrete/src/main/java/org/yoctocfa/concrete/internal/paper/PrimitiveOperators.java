package org.yoctocfa.concrete.internal.paper;

import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.term.TermPrinter;

/** JavaScript's operators on primitives by their spelling, with the work on strings counted. */
public final class PrimitiveOperators {
  private final StepCounter run;

  public PrimitiveOperators(StepCounter run) {
    this.run = run;
  }

  public double toNumber(Object primitive) {
    run.characters(length(primitive));
    return Primitives.toNumber(primitive);
  }

  /** Any strict binary operator but {@code in} and {@code instanceof}. */
  public Object apply(String operator, Object left, Object right) {
    if (operator.startsWith("!")) {
      return !(Boolean) apply("=" + operator.substring(1), left, right);
    }
    long characters = length(left) + length(right);
    if (operator.equals("+") && characters > Primitives.MAX_STRING_LENGTH) {
      throw run.limit(
          "the limit of " + Primitives.MAX_STRING_LENGTH + " characters in a string was reached");
    }
    run.characters(operator.equals("===") ? Math.min(length(left), length(right)) : characters);
    return Primitives.binary(BinaryOperator.spelled(operator), left, right);
  }

  /** A primitive as {@code console.log} prints it. */
  public static String display(Object primitive) {
    return primitive instanceof String text ? text : TermPrinter.literal(primitive, 0);
  }

  /** A function as it is printed; one without a name has the empty one. */
  public static String displayFunction(String name) {
    return name.isEmpty() ? "[Function]" : "[Function: " + name + "]";
  }

  private static long length(Object primitive) {
    return primitive instanceof String text ? text.length() : 0;
  }
}
