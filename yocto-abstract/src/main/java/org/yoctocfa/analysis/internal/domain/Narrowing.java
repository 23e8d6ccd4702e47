package org.yoctocfa.analysis.internal.domain;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Comparison;
import org.yoctocfa.analysis.internal.domain.Value.Flag;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.UnaryOperator;

/** The part of a value for which a test has a given outcome. Bottom: the outcome is impossible. */
public final class Narrowing {
  private static final double[] FALSY_NUMBERS = {0.0, -0.0, Double.NaN};

  private final Domain domain;

  public Narrowing(Domain domain) {
    this.domain = domain;
  }

  public Value byTruth(Value value, boolean outcome) {
    return outcome ? truthy(value) : falsy(value);
  }

  private Value truthy(Value value) {
    Object number = value.number;
    if (number != null) {
      number = number(number, Comparison.EQUAL, domain.numbers.of(0.0), false);
      List<Object> constants = domain.constants(Value.ofNumber(number));
      if (constants != null && constants.size() == 1 && !Primitives.toBoolean(constants.get(0))) {
        number = null;
      }
    }
    Object string =
        value.string == null ? null : string(value.string, domain.strings.of(""), false);
    int flags = value.flags & (Flag.TRUE | Flag.NUMERAL | Flag.BIGINT);
    return flags == value.flags && number == value.number && string == value.string
        ? value
        : new Value(flags, number, string, value.objects, value.symbols);
  }

  private Value falsy(Value value) {
    Value result = Value.ofFlags(value.flags & (Flag.NULLISH | Flag.FALSE | Flag.BIGINT));
    for (int i = 0; value.number != null && i < FALSY_NUMBERS.length; i++) {
      if (domain.contains(value, FALSY_NUMBERS[i])) {
        result = domain.join(result, domain.literal(FALSY_NUMBERS[i]));
      }
    }
    return domain.contains(value, "") ? domain.join(result, domain.literal("")) : result;
  }

  /** An operator that is no test leaves the value as it is. */
  public Value by(UnaryOperator test, Value value, boolean outcome) {
    return switch (test) {
      case NOT -> byTruth(value, !outcome);
      case IS_NULLISH -> outcome ? value.onlyNullish() : value.withoutNullish();
      case IS_OBJECT -> outcome ? value.onlyObjects() : value.onlyPrimitives();
      case TYPEOF_UNDEFINED -> byFlags(value, Flag.UNDEFINED, outcome);
      case TYPEOF_BOOLEAN -> byFlags(value, Flag.BOOLEAN, outcome);
      case TYPEOF_BIGINT -> byFlags(value, Flag.BIGINT, outcome);
      case TYPEOF_NUMBER ->
          outcome
              ? value.onlyNumbers()
              : new Value(value.flags, null, value.string, value.objects, value.symbols);
      case TYPEOF_STRING ->
          outcome
              ? value.onlyStrings()
              : new Value(
                  value.flags & ~Flag.NUMERAL, value.number, null, value.objects, value.symbols);
      case TYPEOF_SYMBOL ->
          outcome
              ? value.onlySymbols()
              : new Value(value.flags, value.number, value.string, value.objects, AddressSet.EMPTY);
      case TYPEOF_FUNCTION -> byKind(value, ObjectKind.FUNCTION, outcome);
      case TYPEOF_OBJECT -> {
        AddressSet objects =
            value.objects.filter(object -> object.isOfAnyKind() || object.isCallable() != outcome);
        yield byFlags(value, Flag.NULL, outcome).withObjects(objects);
      }
      default -> value;
    };
  }

  private static Value byFlags(Value value, int flags, boolean outcome) {
    return outcome ? Value.ofFlags(value.flags & flags) : value.withoutFlags(flags);
  }

  public Value byKind(Value value, ObjectKind kind, boolean outcome) {
    AddressSet objects =
        value.objects.filter(
            object ->
                kind == ObjectKind.PROXY
                    ? object.isProxy() == outcome
                    : object.isOfAnyKind() || (object.kind() == kind) == outcome);
    return outcome ? value.onlyObjects().withObjects(objects) : value.withObjects(objects);
  }

  /** Narrows one operand of a binary operator, given the other. */
  public Value by(BinaryOperator test, Value value, Value other, boolean isLeft, boolean outcome) {
    Comparison comparison =
        switch (test) {
          case LESS -> isLeft ? Comparison.LESS : Comparison.GREATER;
          case LESS_OR_EQUAL -> isLeft ? Comparison.LESS_OR_EQUAL : Comparison.GREATER_OR_EQUAL;
          case GREATER -> isLeft ? Comparison.GREATER : Comparison.LESS;
          case GREATER_OR_EQUAL -> isLeft ? Comparison.GREATER_OR_EQUAL : Comparison.LESS_OR_EQUAL;
          default -> null;
        };
    if (test == BinaryOperator.STRICT_EQUAL) {
      return byEquality(value, other, outcome);
    } else if (comparison == null
        || value.number == null
        || other.hasAddresses()
        || other.mayBeBigInt()) {
      return value;
    }
    Object bound = domain.toNumber(other).number;
    Object number = bound == null ? null : number(value.number, comparison, bound, outcome);
    return new Value(value.flags, number, value.string, value.objects, value.symbols);
  }

  /** By {@code value === other}. */
  public Value byEquality(Value value, Value other, boolean outcome) {
    return outcome ? equal(value, other) : unequal(value, other);
  }

  private Value equal(Value value, Value other) {
    if (value.mayBeUnknown() || other.mayBeUnknown()) {
      return value.typedLike(other, other.hasObjects() ? value.objects : AddressSet.EMPTY);
    }
    Object others = domain.stringPart(other);
    boolean numeral = value.mayBeNumeral() && domain.mayBeNumeric(other);
    return new Value(
        (value.flags & other.flags & ~Flag.NUMERAL) | (numeral ? Flag.NUMERAL : 0),
        value.number == null || other.number == null
            ? null
            : number(value.number, Comparison.EQUAL, other.number, true),
        value.string == null || others == null ? null : string(value.string, others, true),
        value.objects.overlap(other.objects),
        commonSymbols(value, other));
  }

  private static AddressSet commonSymbols(Value value, Value other) {
    boolean unknown = value.mayBeUnknownSymbol() || other.mayBeUnknownSymbol();
    return unknown && !other.symbols.isEmpty()
        ? value.symbols
        : value.symbols.overlap(other.symbols);
  }

  /** Something can be ruled out only if the other side is all of one type. */
  private Value unequal(Value value, Value other) {
    int types =
        Integer.bitCount(other.flags)
            + (other.number == null ? 0 : 1)
            + (other.string == null ? 0 : 1)
            + other.objects.size()
            + other.symbols.size();
    if (types != 1) {
      return types == 0 ? Value.BOTTOM : value;
    }
    return new Value(
        value.flags & (~other.flags | Flag.NUMERAL | Flag.BIGINT),
        value.number == null || other.number == null
            ? value.number
            : number(value.number, Comparison.EQUAL, other.number, false),
        value.string == null || other.string == null
            ? value.string
            : string(value.string, other.string, false),
        without(value.objects, other.objects),
        without(value.symbols, other.symbols));
  }

  private static AddressSet without(AddressSet addresses, AddressSet one) {
    return one.isEmpty() || !one.all()[0].isSingleton()
        ? addresses
        : addresses.filter(address -> address != one.all()[0]);
  }

  /** A lattice need not refine: where it knows its constants, they decide what is possible. */
  @Nullable Object number(Object left, Comparison comparison, Object right, boolean outcome) {
    Optional<List<Double>> lefts = domain.numbers.constants(left);
    Optional<List<Double>> rights =
        lefts.isPresent() ? domain.numbers.constants(right) : Optional.empty();
    boolean possible = rights.isEmpty();
    for (Double b : rights.orElse(List.of())) {
      for (Double a : lefts.orElse(List.of())) {
        possible |= comparison.test(a, b) == outcome;
      }
    }
    return possible
        ? domain.numberOrNull(domain.numbers.refine(left, comparison, right, outcome))
        : null;
  }

  private @Nullable Object string(Object left, Object right, boolean equal) {
    Object refined = domain.stringOrNull(domain.strings.refine(left, right, equal));
    List<String> lefts = refined == null ? null : domain.strings.constants(refined).orElse(null);
    if (lefts == null || lefts.size() != 1) {
      return refined;
    }
    boolean possible =
        equal
            ? domain.strings.contains(right, lefts.get(0))
            : !lefts.equals(domain.strings.constants(right).orElse(null));
    return possible ? refined : null;
  }
}
