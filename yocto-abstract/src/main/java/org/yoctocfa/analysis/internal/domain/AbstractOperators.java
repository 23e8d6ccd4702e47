package org.yoctocfa.analysis.internal.domain;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.Arithmetic;
import org.yoctocfa.analysis.Comparison;
import org.yoctocfa.analysis.internal.domain.Value.Flag;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.UnaryOperator;

/** The operators, on all operands that do not take a slow path. */
public final class AbstractOperators {
  private static final Map<UnaryOperator, String> TYPES =
      new EnumMap<>(
          Map.of(
              UnaryOperator.TYPEOF_UNDEFINED,
              "undefined",
              UnaryOperator.TYPEOF_BOOLEAN,
              "boolean",
              UnaryOperator.TYPEOF_NUMBER,
              "number",
              UnaryOperator.TYPEOF_BIGINT,
              "bigint",
              UnaryOperator.TYPEOF_STRING,
              "string",
              UnaryOperator.TYPEOF_SYMBOL,
              "symbol",
              UnaryOperator.TYPEOF_FUNCTION,
              "function",
              UnaryOperator.TYPEOF_OBJECT,
              "object"));

  private final Domain domain;
  private final Narrowing narrowing;

  public AbstractOperators(Domain domain, Narrowing narrowing) {
    this.domain = domain;
    this.narrowing = narrowing;
  }

  public Value unary(UnaryOperator operator, Value operand) {
    return switch (operator) {
      case TYPEOF -> {
        Value names = Value.BOTTOM;
        for (String type : types(operand)) {
          names = domain.join(names, domain.literal(type));
        }
        yield names;
      }
      case TO_NUMBER -> domain.toNumber(operand);
      case TO_NUMERIC -> domain.join(domain.toNumber(operand), operand.onlyBigInts());
      case INCREMENT -> numeric(Arithmetic.SUBTRACT, operand, -1);
      case DECREMENT -> numeric(Arithmetic.SUBTRACT, operand, 1);
      case NEGATE -> numeric(Arithmetic.MULTIPLY, operand, -1);
      case BIT_NOT -> numeric(Arithmetic.BIT_XOR, operand, -1);
      case TO_STRING -> domain.toText(operand);
      case TO_KEY -> operand.onlyPrimitives();
      default ->
          Value.ofOutcomes(
              !narrowing.by(operator, operand, true).isBottom(),
              !narrowing.by(operator, operand, false).isBottom());
    };
  }

  /** What {@code typeof} may say. */
  public List<String> types(Value value) {
    List<String> types = new ArrayList<>();
    for (Map.Entry<UnaryOperator, String> type : TYPES.entrySet()) {
      if (!narrowing.by(type.getKey(), value, true).isBottom()) {
        types.add(type.getValue());
      }
    }
    return types;
  }

  /** Not {@code in} or {@code instanceof}, which need the store. */
  public Value binary(BinaryOperator operator, Value left, Value right) {
    return switch (operator) {
      case ADD -> add(left, right);
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> order(operator, left, right);
      case STRICT_EQUAL ->
          Value.ofOutcomes(mayEqual(left, right, true), mayEqual(left, right, false));
      case LOOSE_EQUAL -> looseEqual(left, right);
      default -> arithmetic(Arithmetic.valueOf(operator.name()), left, right);
    };
  }

  /** How an operator may fail on primitives, which takes a BigInt. */
  public static List<Fault> faults(BinaryOperator operator, Value left, Value right) {
    if (!(left.mayBeBigInt() || right.mayBeBigInt()) || !operator.isArithmetic()) {
      return List.of();
    }
    List<Fault> faults = new ArrayList<>();
    boolean both = left.mayBeBigInt() && right.mayBeBigInt();
    if ((left.mayBeBigInt() && mayBeNumber(operator, right))
        || (right.mayBeBigInt() && mayBeNumber(operator, left))
        || (both && operator == BinaryOperator.SHIFT_RIGHT_UNSIGNED)) {
      faults.add(Fault.OTHER_TYPE_ERROR);
    }
    if (both
        && (operator == BinaryOperator.DIVIDE
            || operator == BinaryOperator.REMAINDER
            || operator == BinaryOperator.POWER)) {
      faults.add(Fault.OTHER_RANGE_ERROR);
    }
    return faults;
  }

  /** Whether the operator may take an operand for a number. */
  private static boolean mayBeNumber(BinaryOperator operator, Value operand) {
    Value converted =
        operator == BinaryOperator.ADD ? withoutStrings(operand) : operand.withoutAddresses();
    return converted.withoutBigInts().hasPrimitives();
  }

  /** An operator on one operand, which leaves a BigInt a BigInt. */
  private Value numeric(Arithmetic operator, Value operand, double constant) {
    return domain.join(
        arithmetic(operator, operand, domain.literal(constant)), operand.onlyBigInts());
  }

  private Value arithmetic(Arithmetic operator, Value left, Value right) {
    Object a = domain.toNumber(left).number;
    Object b = domain.toNumber(right).number;
    Value numbers =
        a == null || b == null
            ? Value.BOTTOM
            : Value.ofNumber(domain.numberOrNull(domain.numbers.apply(operator, a, b)));
    boolean big =
        left.mayBeBigInt() && right.mayBeBigInt() && operator != Arithmetic.SHIFT_RIGHT_UNSIGNED;
    return big ? domain.join(numbers, Value.BIGINT) : numbers;
  }

  private Value add(Value left, Value right) {
    if (!left.mayBeString() && !right.mayBeString()) {
      return arithmetic(Arithmetic.ADD, left, right);
    }
    Value leftOthers = withoutStrings(left);
    Value sum = arithmetic(Arithmetic.ADD, leftOthers, withoutStrings(right));
    return domain.join(
        domain.join(sum, concat(left.onlyStrings(), right)),
        concat(leftOthers, right.onlyStrings()));
  }

  private Value concat(Value left, Value right) {
    Object a = domain.stringPart(domain.toText(left));
    Object b = domain.stringPart(domain.toText(right));
    return a == null || b == null
        ? Value.BOTTOM
        : Value.ofString(domain.stringOrNull(domain.strings.concat(a, b)));
  }

  private static Value withoutStrings(Value value) {
    return new Value(
        value.flags & ~Flag.NUMERAL, value.number, null, AddressSet.EMPTY, AddressSet.EMPTY);
  }

  private Value order(BinaryOperator operator, Value left, Value right) {
    Comparison comparison = Comparison.valueOf(operator.name());
    Value result = compare(comparison, withoutStrings(left), right);
    if (left.mayBeString()) {
      result = domain.join(result, compare(comparison, left.onlyStrings(), withoutStrings(right)));
      result = domain.join(result, fold(operator, left.onlyStrings(), right.onlyStrings()));
    }
    return result;
  }

  private Value compare(Comparison comparison, Value left, Value right) {
    if ((left.mayBeBigInt() && right.hasPrimitives())
        || (right.mayBeBigInt() && left.hasPrimitives())) {
      return Value.BOOLEAN;
    }
    Object a = domain.toNumber(left).number;
    Object b = domain.toNumber(right).number;
    return a == null || b == null
        ? Value.BOTTOM
        : Value.ofOutcomes(
            narrowing.number(a, comparison, b, true) != null,
            narrowing.number(a, comparison, b, false) != null);
  }

  /** The outcomes of a comparison of primitives that no lattice helps with. */
  private Value fold(BinaryOperator operator, Value left, Value right) {
    if (left.isBottom() || right.isBottom()) {
      return Value.BOTTOM;
    }
    List<Object> lefts = domain.constants(left);
    List<Object> rights = domain.constants(right);
    if (lefts == null || rights == null) {
      return Value.BOOLEAN;
    }
    int outcomes = 0;
    for (Object a : lefts) {
      for (int i = 0; i < rights.size() && outcomes != Flag.BOOLEAN; i++) {
        outcomes |= domain.of(Primitives.binary(operator, a, rights.get(i))).flags;
      }
    }
    return Value.ofFlags(outcomes);
  }

  private boolean mayEqual(Value left, Value right, boolean outcome) {
    return !narrowing.byEquality(left, right, outcome).isBottom()
        && !narrowing.byEquality(right, left, outcome).isBottom();
  }

  private Value looseEqual(Value left, Value right) {
    Value a = left.withoutNullish();
    Value b = right.withoutNullish();
    Value result =
        Value.ofOutcomes(
            (left.mayBeNullish() && right.mayBeNullish())
                || (a.hasAddresses() && mayEqual(a, b, true)),
            (left.mayBeNullish() && !b.isBottom())
                || (right.mayBeNullish() && !a.isBottom())
                || ((a.hasAddresses() || b.hasAddresses()) && mayEqual(a, b, false)));
    result = domain.join(result, compare(Comparison.EQUAL, withoutStrings(a), withoutStrings(b)));
    result =
        domain.join(
            result, fold(BinaryOperator.LOOSE_EQUAL, a.onlyStrings(), b.withoutAddresses()));
    return domain.join(
        result, fold(BinaryOperator.LOOSE_EQUAL, withoutStrings(a), b.onlyStrings()));
  }
}
