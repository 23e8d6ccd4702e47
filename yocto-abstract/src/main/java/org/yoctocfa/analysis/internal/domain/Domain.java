package org.yoctocfa.analysis.internal.domain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Comparison;
import org.yoctocfa.analysis.Lattice;
import org.yoctocfa.analysis.NumberLattice;
import org.yoctocfa.analysis.StringLattice;
import org.yoctocfa.analysis.internal.domain.Value.Flag;
import org.yoctocfa.analysis.internal.domain.lattice.Texts;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** The lattice of {@link Value}s, made of a lattice of numbers and one of strings. */
public final class Domain {
  final NumberLattice<Object> numbers;
  final StringLattice<Object> strings;
  private final Object noNumber;
  private final Object noString;
  private final Value anyNumber;
  private final Value anyString;
  private final Value anyLength;
  private final Value anyPrimitive;
  private final Map<Object, Value> literals = new HashMap<>();
  private final Merge join = this::join;
  private final Merge widen = this::widen;

  @SuppressWarnings("unchecked") // Elements only ever go back to the lattice that made them.
  public Domain(NumberLattice<?> numbers, StringLattice<?> strings) {
    this.numbers = (NumberLattice<Object>) numbers;
    this.strings = (StringLattice<Object>) strings;
    this.noNumber = numbers.bottom();
    this.noString = strings.bottom();
    this.anyNumber = Value.ofNumber(numbers.top());
    this.anyString = Value.ofString(strings.top());
    this.anyPrimitive =
        new Value(
            Flag.NULLISH | Flag.BOOLEAN | Flag.NUMERAL | Flag.BIGINT,
            anyNumber.number,
            anyString.string,
            AddressSet.EMPTY,
            AddressSet.EMPTY);
    this.anyLength =
        Value.ofNumber(
            this.numbers.refine(numbers.top(), Comparison.GREATER_OR_EQUAL, numbers.of(0.0), true));
  }

  public Value anyNumber() {
    return anyNumber;
  }

  public Value anyString() {
    return anyString;
  }

  public Value anyCharacter() {
    return Value.ofString(strings.characters());
  }

  public Value anyLength() {
    return anyLength;
  }

  public Value anyPrimitive() {
    return anyPrimitive;
  }

  /** Of a Double, a BigInteger, a String, a Boolean or a {@link Nullish}. */
  public Value of(Object primitive) {
    if (primitive instanceof Double number) {
      return Value.ofNumber(numbers.of(number));
    } else if (primitive instanceof String text) {
      return Value.ofString(strings.of(text));
    } else if (primitive instanceof Boolean truth) {
      return truth ? Value.TRUE : Value.FALSE;
    } else if (primitive instanceof BigInteger) {
      return Value.BIGINT;
    }
    return primitive == Nullish.NULL ? Value.NULL : Value.UNDEFINED;
  }

  /** As {@link #of}, remembered: equal elements that are also identical are joined faster. */
  public Value literal(Object primitive) {
    Value value = literals.get(primitive);
    if (value == null) {
      value = of(primitive);
      literals.put(primitive, value);
    }
    return value;
  }

  public Value lengthOf(Sequence sequence) {
    if (!sequence.more().isBottom()) {
      return anyLength;
    }
    Value length = Value.BOTTOM;
    for (int n = sequence.certain(); n <= sequence.known().size(); n++) {
      length = join(length, literal((double) n));
    }
    return length;
  }

  /** What a function sees at a position of its arguments. */
  public Value parameter(Sequence arguments, int position) {
    Value passed = arguments.at(position);
    return position < arguments.certain() ? passed : join(passed, Value.UNDEFINED);
  }

  public Merge joining() {
    return join;
  }

  public Merge widening() {
    return widen;
  }

  public Value join(Value old, Value next) {
    return old == next ? old : merge(old, next, false, old.objects.union(next.objects));
  }

  public Value join(Collection<Value> values, Value first) {
    Value[] all = values.toArray(new Value[0]);
    // In pairs, so that a literal of many objects does not copy its growing set for each one.
    for (int gap = 1; gap < all.length; gap *= 2) {
      for (int i = 0; i + gap < all.length; i += 2 * gap) {
        all[i] = join(all[i], all[i + gap]);
      }
    }
    return all.length == 0 ? first : join(first, all[0]);
  }

  public Property join(Property old, Property next) {
    return old.merge(next, join);
  }

  public Sequence join(Sequence old, Sequence next) {
    return old.merge(next, join);
  }

  public Value widen(Value old, Value next) {
    return old == next ? old : merge(old, next, true, old.objects.union(next.objects));
  }

  /** Joins or widens, given the objects of the result. Gives {@code old} if nothing is new. */
  public Value merge(Value old, Value next, boolean widening, AddressSet objects) {
    Value merged = mergeUnlabelled(old, next, widening, objects);
    if (old.labels() == next.labels() && merged.labels() == old.labels()) {
      return merged;
    }
    return merged.withLabels(old.labels().union(next.labels()));
  }

  private Value mergeUnlabelled(Value old, Value next, boolean widening, AddressSet objects) {
    int flags = old.flags | next.flags;
    Object number = merge(numbers, old.number, next.number, widening, anyNumber.number);
    Object string = merge(strings, old.string, next.string, widening, anyString.string);
    AddressSet symbols = old.symbols.union(next.symbols);
    if (is(old, flags, number, string, objects, symbols)) {
      return old;
    }
    return is(next, flags, number, string, objects, symbols)
        ? next
        : new Value(flags, number, string, objects, symbols);
  }

  private static boolean is(
      Value value,
      int flags,
      @Nullable Object number,
      @Nullable Object string,
      AddressSet objects,
      AddressSet symbols) {
    return value.flags == flags
        && value.number == number
        && value.string == string
        && value.objects == objects
        && value.symbols == symbols;
  }

  private static @Nullable Object merge(
      Lattice<Object, ?> lattice,
      @Nullable Object old,
      @Nullable Object next,
      boolean widening,
      @Nullable Object top) {
    if (next == null || old == next || old == top) {
      return old;
    } else if (old == null) {
      return next;
    }
    Object joined = lattice.join(old, next);
    if (joined.equals(old)) {
      return old;
    }
    Object merged = widening ? lattice.widen(old, joined) : joined;
    return merged.equals(old) ? old : merged;
  }

  @Nullable Object numberOrNull(Object element) {
    return element.equals(noNumber) ? null : element;
  }

  @Nullable Object stringOrNull(Object element) {
    return element.equals(noString) ? null : element;
  }

  /** The strings of a value as one element. */
  @Nullable Object stringPart(Value value) {
    if (!value.mayBeNumeral()) {
      return value.string;
    }
    return value.string == null
        ? strings.numerals()
        : strings.join(value.string, strings.numerals());
  }

  /** Every primitive but the symbols that a value stands for, or null if they are too many. */
  public @Nullable List<Object> constants(Value value) {
    if (value.mayBeNumeral() || value.mayBeBigInt()) {
      return null;
    }
    List<Object> all = new ArrayList<>();
    if (!addConstants(numbers, value.number, all) || !addConstants(strings, value.string, all)) {
      return null;
    }
    if (value.mayBeUndefined()) {
      all.add(Nullish.UNDEFINED);
    }
    if (value.mayBeNull()) {
      all.add(Nullish.NULL);
    }
    if (value.mayBe(true)) {
      all.add(true);
    }
    if (value.mayBe(false)) {
      all.add(false);
    }
    return all;
  }

  private static <C> boolean addConstants(
      Lattice<Object, C> lattice, @Nullable Object element, List<Object> all) {
    if (element == null) {
      return true;
    }
    Optional<List<C>> constants = lattice.constants(element);
    if (constants.isPresent()) {
      all.addAll(constants.get());
    }
    return constants.isPresent();
  }

  /** Whether a value may be this primitive. */
  public boolean contains(Value value, Object primitive) {
    if (primitive instanceof Double number) {
      return value.number != null && numbers.contains(value.number, number);
    } else if (primitive instanceof String text) {
      return (value.string != null && strings.contains(value.string, text))
          || (value.mayBeNumeral() && Texts.isNumeric(text));
    }
    return (value.flags & of(primitive).flags) != 0;
  }

  public boolean mayBeNumeric(Value value) {
    return value.mayBeNumeral() || (value.string != null && strings.mayBeNumeric(value.string));
  }

  /** The strings of a value that the lattice holds: all but the numerals. */
  public Value latticeStrings(Value value) {
    return Value.ofString(value.string);
  }

  /** The standard's ToNumber of all but objects, symbols and BigInts. */
  public Value toNumber(Value value) {
    if (value.mayBeBigInt()) {
      return toNumber(value.withoutBigInts());
    } else if (value.flags == 0 && value.string == null) {
      return value.withoutAddresses();
    }
    List<Object> others =
        constants(new Value(value.flags, null, value.string, value.objects, value.symbols));
    if (others == null) {
      return anyNumber;
    }
    Value result = value.onlyNumbers();
    for (Object other : others) {
      result = join(result, of(Primitives.toNumber(other)));
    }
    return result;
  }

  /** The standard's ToString of all but objects and symbols. */
  public Value toText(Value value) {
    if (value.mayBeBigInt()) {
      return join(toText(value.withoutBigInts()), anyString);
    }
    List<Object> known = constants(value.onlyNumbers());
    List<Object> others = constants(Value.ofFlags(value.flags & ~Flag.NUMERAL));
    Value numerals = known == null ? Value.NUMERAL : asNumerals(withTexts(Value.BOTTOM, known));
    return withTexts(join(value.onlyStrings(), numerals), others);
  }

  /**
   * Strings that numbers print as. If the lattice has lost them, they are still numerals: to know a
   * number must not give a worse string than not to know it.
   */
  Value asNumerals(Value texts) {
    return texts.string == null || strings.constants(texts.string).isPresent()
        ? texts
        : Value.NUMERAL;
  }

  private Value withTexts(Value value, @Nullable List<Object> primitives) {
    Value result = value;
    for (Object primitive : primitives == null ? List.of() : primitives) {
      result = join(result, of(Primitives.toString(primitive)));
    }
    return result;
  }

  /** How reports print the numbers of a value, empty if it has none. */
  String showNumbers(Value value) {
    return value.number == null ? "" : numbers.show(value.number);
  }

  /** How reports print the strings of a value, empty if it has none. */
  String showStrings(Value value) {
    String text = value.string == null ? "" : strings.show(value.string);
    if (!value.mayBeNumeral() || Objects.equals(value.string, anyString.string)) {
      return text;
    }
    return text.isEmpty() ? "numeric string" : text + " | numeric string";
  }
}
