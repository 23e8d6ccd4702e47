package org.yoctocfa.analysis.internal.domain;

/**
 * A value with labels, which each part of it keeps. It is a class of its own so that an analysis
 * without labels has no field for them and never loads this code.
 */
final class LabelledValue extends Value {
  private final Labels labels;

  LabelledValue(Value value, Labels labels) {
    super(value.flags, value.number, value.string, value.objects, value.symbols);
    this.labels = labels;
  }

  @Override
  public Labels labels() {
    return labels;
  }

  @Override
  public Value withObjects(AddressSet others) {
    return super.withObjects(others).withLabels(labels);
  }

  @Override
  public Value onlyObjects() {
    return super.onlyObjects().withLabels(labels);
  }

  @Override
  public Value objectsOrNull() {
    return super.objectsOrNull().withLabels(labels);
  }

  @Override
  public Value onlyAddresses() {
    return super.onlyAddresses().withLabels(labels);
  }

  @Override
  public Value onlyNumbers() {
    return super.onlyNumbers().withLabels(labels);
  }

  @Override
  public Value onlyStrings() {
    return super.onlyStrings().withLabels(labels);
  }

  @Override
  public Value onlyBooleans() {
    return super.onlyBooleans().withLabels(labels);
  }

  @Override
  public Value onlyBigInts() {
    return super.onlyBigInts().withLabels(labels);
  }

  @Override
  public Value onlySymbols() {
    return super.onlySymbols().withLabels(labels);
  }

  @Override
  public Value onlyNullish() {
    return super.onlyNullish().withLabels(labels);
  }

  @Override
  public Value withoutAddresses() {
    return super.withoutAddresses().withLabels(labels);
  }

  @Override
  Value withoutFlags(int removed) {
    return super.withoutFlags(removed).withLabels(labels);
  }

  @Override
  public Value typedLike(Value other, AddressSet kept) {
    return super.typedLike(other, kept).withLabels(labels);
  }
}
