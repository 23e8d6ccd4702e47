package org.yoctocfa.concrete.internal.javascripty;

import java.util.List;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.concrete.internal.paper.Notation;
import org.yoctocfa.concrete.internal.paper.PrimitiveOperators;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;

/** Figure 5's conversions, and the operations on values that both semantics have. */
public final class Values {
  private final PrimitiveOperators operators;

  /**
   * What an operation gave.
   *
   * @param rule the name of the rule, without {@code Do} or {@code Eval}
   */
  record Result(String rule, Expr value) {}

  Values(StepCounter run) {
    this.operators = new PrimitiveOperators(run);
  }

  /** The text of a program's value; fails on {@code typeerror}. */
  public static String answer(Expr value, StepCounter run) {
    if (value.label() instanceof Expr fault) {
      String why =
          fault.is(Form.CALL) ? "only a function can be called" : "a function cannot be compared";
      throw run.failure("TypeError: " + why + ": " + Notation.of(fault), fault.place());
    }
    return display(value);
  }

  static String display(Expr value) {
    if (value.is(Form.FUNCTION)) {
      List<Binder> binders = value.original().binders();
      return PrimitiveOperators.displayFunction(binders.size() == 2 ? binders.get(0).name() : "");
    }
    return PrimitiveOperators.display(value.label());
  }

  static Expr typeError(Expr fault) {
    return Expr.labelled(Form.TYPE_ERROR, fault, fault.place(), List.of());
  }

  static boolean isEquality(Expr binary) {
    return binary.operator().equals("===") || binary.operator().equals("!==");
  }

  static boolean toBoolean(Expr value) {
    return value.is(Form.FUNCTION) || Primitives.toBoolean(value.label());
  }

  private double toNumber(Expr value) {
    return value.is(Form.FUNCTION) ? Double.NaN : operators.toNumber(value.label());
  }

  private static String toText(Expr value) {
    return value.is(Form.FUNCTION) ? "function" : Primitives.toString(value.label());
  }

  private static boolean isString(Expr value) {
    return value.is(Form.CONSTANT) && value.label() instanceof String;
  }

  Result unary(Expr term, Expr operand) {
    return term.operator().equals("-")
        ? new Result("Neg", Expr.constant(-toNumber(operand), term.place()))
        : new Result("Not", Expr.constant(!toBoolean(operand), term.place()));
  }

  /** An operator that evaluates both sides. Those of an equality are not functions. */
  Result binary(Expr term, Expr left, Expr right) {
    return switch (term.operator()) {
      case "===", "!==" -> apply("Equality", term, left.label(), right.label());
      case "-", "*", "/" -> apply("Arith", term, toNumber(left), toNumber(right));
      case "+" ->
          isString(left) || isString(right)
              ? apply(
                  isString(left) ? "PlusString1" : "PlusString2", term, toText(left), toText(right))
              : apply("PlusNumber", term, toNumber(left), toNumber(right));
      default ->
          isString(left) && isString(right)
              ? apply("InequalityString", term, left.label(), right.label())
              : apply(
                  isString(left) ? "InequalityNumber2" : "InequalityNumber1",
                  term,
                  toNumber(left),
                  toNumber(right));
    };
  }

  private Result apply(String rule, Expr term, Object left, Object right) {
    return new Result(
        rule, Expr.constant(operators.apply(term.operator(), left, right), term.place()));
  }
}
