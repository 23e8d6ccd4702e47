package org.yoctocfa.analysis.internal.domain;

import org.jspecify.annotations.Nullable;

/**
 * A set of JavaScript values: the product of a few flags, an element of each lattice, and sets of
 * objects and symbols. Immutable. What needs the lattices is in {@link Domain}.
 */
public sealed class Value permits LabelledValue {
  /** The values that need no lattice. */
  static final class Flag {
    static final int UNDEFINED = 1;
    static final int NULL = 2;
    static final int TRUE = 4;
    static final int FALSE = 8;

    /** Any string that a number prints as: an unknown index stays one through {@code for-in}. */
    static final int NUMERAL = 16;

    /** Any BigInt. */
    static final int BIGINT = 32;

    static final int NULLISH = UNDEFINED | NULL;
    static final int BOOLEAN = TRUE | FALSE;

    private Flag() {}
  }

  public static final Value BOTTOM = ofFlags(0);
  public static final Value UNDEFINED = ofFlags(Flag.UNDEFINED);
  public static final Value NULL = ofFlags(Flag.NULL);
  public static final Value TRUE = ofFlags(Flag.TRUE);
  public static final Value FALSE = ofFlags(Flag.FALSE);
  public static final Value BOOLEAN = ofFlags(Flag.BOOLEAN);
  public static final Value NUMERAL = ofFlags(Flag.NUMERAL);
  public static final Value BIGINT = ofFlags(Flag.BIGINT);

  final int flags;

  /** Null stands for the lattice's bottom, here and for the string. */
  final @Nullable Object number;

  final @Nullable Object string;
  final AddressSet objects;
  final AddressSet symbols;

  Value(
      int flags,
      @Nullable Object number,
      @Nullable Object string,
      AddressSet objects,
      AddressSet symbols) {
    this.flags = flags;
    this.number = number;
    this.string = string;
    this.objects = objects;
    this.symbols = symbols;
  }

  static Value ofFlags(int flags) {
    return new Value(flags, null, null, AddressSet.EMPTY, AddressSet.EMPTY);
  }

  static Value ofNumber(@Nullable Object number) {
    return new Value(0, number, null, AddressSet.EMPTY, AddressSet.EMPTY);
  }

  static Value ofString(@Nullable Object string) {
    return new Value(0, null, string, AddressSet.EMPTY, AddressSet.EMPTY);
  }

  public static Value ofObjects(AddressSet objects) {
    return new Value(0, null, null, objects, AddressSet.EMPTY);
  }

  static Value ofSymbols(AddressSet symbols) {
    return new Value(0, null, null, AddressSet.EMPTY, symbols);
  }

  public static Value ofOutcomes(boolean mayBeTrue, boolean mayBeFalse) {
    return mayBeTrue ? (mayBeFalse ? BOOLEAN : TRUE) : (mayBeFalse ? FALSE : BOTTOM);
  }

  public AddressSet objects() {
    return objects;
  }

  public Labels labels() {
    return Labels.NONE;
  }

  /**
   * With these labels in place of its own, as far as it has primitives and objects to bear them.
   */
  public final Value withLabels(Labels labels) {
    if (labels == labels()) {
      return this;
    }
    Labels borne = hasObjects() ? labels : labels.ofPrimitives();
    borne = hasPrimitives() ? borne : borne.ofObjects();
    if (!borne.isEmpty()) {
      return new LabelledValue(this, borne);
    }
    return labels().isEmpty() ? this : new Value(flags, number, string, objects, symbols);
  }

  /** With these labels too. This very value if it bears no more than before. */
  public final Value plus(Labels more) {
    Value labelled = more.isEmpty() ? this : withLabels(labels().union(more));
    return labelled.labels().bits() == labels().bits() ? this : labelled;
  }

  public AddressSet symbols() {
    return symbols;
  }

  public boolean isBottom() {
    return objects.isEmpty() && !hasPrimitives();
  }

  public boolean hasObjects() {
    return !objects.isEmpty();
  }

  public boolean hasPrimitives() {
    return flags != 0 || number != null || string != null || !symbols.isEmpty();
  }

  /** Whether it has something that operators must convert with the library's help. */
  public boolean hasAddresses() {
    return !objects.isEmpty() || !symbols.isEmpty();
  }

  public boolean mayBeUndefined() {
    return (flags & Flag.UNDEFINED) != 0;
  }

  public boolean mayBeNull() {
    return (flags & Flag.NULL) != 0;
  }

  public boolean mayBeNullish() {
    return (flags & Flag.NULLISH) != 0;
  }

  public boolean mayBe(boolean truth) {
    return (flags & (truth ? Flag.TRUE : Flag.FALSE)) != 0;
  }

  public boolean mayBeBoolean() {
    return (flags & Flag.BOOLEAN) != 0;
  }

  public boolean mayBeNumber() {
    return number != null;
  }

  public boolean mayBeBigInt() {
    return (flags & Flag.BIGINT) != 0;
  }

  public boolean mayBeString() {
    return string != null || mayBeNumeral();
  }

  public boolean mayBeNumeral() {
    return (flags & Flag.NUMERAL) != 0;
  }

  /** Whether something unmodelled may have given it. */
  public boolean mayBeUnknown() {
    return !objects.isEmpty() && objects.all()[0].isUnknown();
  }

  public boolean mayBeUnknownSymbol() {
    return !symbols.isEmpty() && symbols.all()[0].isUnknown();
  }

  /** Whether so little is known of it that a built-in's own copy would learn nothing. */
  public boolean isVague() {
    return objects.hasSummary() || mayBeUnknown();
  }

  public Value withObjects(AddressSet others) {
    return others == objects ? this : new Value(flags, number, string, others, symbols);
  }

  public Value onlyObjects() {
    return hasPrimitives() ? ofObjects(objects) : this;
  }

  /** What can be a prototype. */
  public Value objectsOrNull() {
    return hasPrimitives() ? ofFlags(flags & Flag.NULL).withObjects(objects) : this;
  }

  public Value onlyAddresses() {
    return new Value(0, null, null, objects, symbols);
  }

  public Value onlyPrimitives() {
    return withObjects(AddressSet.EMPTY);
  }

  public Value onlyNumbers() {
    return ofNumber(number);
  }

  public Value onlyStrings() {
    return new Value(flags & Flag.NUMERAL, null, string, AddressSet.EMPTY, AddressSet.EMPTY);
  }

  public Value onlyBooleans() {
    return ofFlags(flags & Flag.BOOLEAN);
  }

  public Value onlyBigInts() {
    return mayBeBigInt() ? BIGINT : BOTTOM;
  }

  public Value withoutBigInts() {
    return withoutFlags(Flag.BIGINT);
  }

  public Value onlySymbols() {
    return ofSymbols(symbols);
  }

  public Value onlyNullish() {
    return ofFlags(flags & Flag.NULLISH);
  }

  public Value withoutNullish() {
    return withoutFlags(Flag.NULLISH);
  }

  public Value withoutAddresses() {
    return hasAddresses()
        ? new Value(flags, number, string, AddressSet.EMPTY, AddressSet.EMPTY)
        : this;
  }

  Value withoutFlags(int removed) {
    return (flags & removed) == 0
        ? this
        : new Value(flags & ~removed, number, string, objects, symbols);
  }

  /** The part of this case of an instruction that a value in hand still allows. */
  public Value within(Value actual) {
    return typedLike(actual, objects.overlap(actual.objects));
  }

  /** This value with only those types of primitive that the other has, and the given objects. */
  public Value typedLike(Value other, AddressSet kept) {
    boolean strings = other.mayBeString();
    return new Value(
        flags & (other.flags | (strings ? Flag.NUMERAL : 0)),
        other.number == null ? null : number,
        strings ? string : null,
        kept,
        other.symbols.isEmpty() ? AddressSet.EMPTY : symbols);
  }

  /** Tells apart values that differ in their types of primitive, or in their booleans. */
  public int types() {
    return flags << 3
        | (number == null ? 0 : 1)
        | (string == null ? 0 : 2)
        | (symbols.isEmpty() ? 0 : 4);
  }

  /** A hash of all but which numbers and strings it holds. */
  public long shape() {
    long types = (flags & ~Flag.NUMERAL) | (number == null ? 0 : 64) | (mayBeString() ? 128 : 0);
    return (types * 1_000_003L + objects.hashCode()) * 1_000_003L + symbols.hashCode();
  }
}
