package org.yoctocfa.analysis.internal.domain.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.yoctocfa.analysis.Arithmetic;
import org.yoctocfa.analysis.Comparison;
import org.yoctocfa.analysis.NumberLattice;

/**
 * Sets of seven kinds of double, as the bits of an integer. Each kind is an interval, which is how
 * the operators are derived: a product of positives may underflow to 0, or overflow.
 */
final class Signs implements NumberLattice<Integer> {
  private record Sign(String text, Interval range) {}

  private static final List<Sign> SIGNS =
      List.of(
          new Sign("-Infinity", Interval.of(-Interval.INFINITY)),
          new Sign("negative", Interval.between(-Double.MAX_VALUE, -Double.MIN_VALUE, false)),
          new Sign("-0", Interval.of(-0.0)),
          new Sign("0", Interval.of(0.0)),
          new Sign("positive", Interval.between(Double.MIN_VALUE, Double.MAX_VALUE, false)),
          new Sign("Infinity", Interval.of(Interval.INFINITY)),
          new Sign("NaN", Interval.NAN));

  private static final int ALL = 0b111_1111;

  @Override
  public String name() {
    return "sign";
  }

  @Override
  public String description() {
    return "Negative, zero or positive, with NaN, -0 and the infinities apart";
  }

  @Override
  public Integer bottom() {
    return 0;
  }

  @Override
  public Integer top() {
    return ALL;
  }

  @Override
  public Integer of(Double value) {
    return signsOf(Interval.of(value));
  }

  @Override
  public Integer join(Integer left, Integer right) {
    return left | right;
  }

  @Override
  public Integer apply(Arithmetic operator, Integer left, Integer right) {
    int result = 0;
    for (Sign a : members(left)) {
      for (Sign b : members(right)) {
        result |= signsOf(IntervalArithmetic.apply(operator, a.range, b.range));
        if (result == ALL) {
          return ALL;
        }
      }
    }
    return result;
  }

  @Override
  public Integer refine(Integer left, Comparison comparison, Integer right, boolean outcome) {
    int result = 0;
    for (Sign a : members(left)) {
      for (Sign b : members(right)) {
        result |= signsOf(a.range.refine(comparison, b.range, outcome));
      }
    }
    return result;
  }

  @Override
  public Optional<List<Double>> constants(Integer element) {
    List<Double> values = new ArrayList<>();
    for (Sign sign : members(element)) {
      if (sign.range.hasRange() && !sign.range.isPoint()) {
        return Optional.empty();
      }
      values.add(sign.range.nan() ? Double.NaN : sign.range.low());
    }
    return Optional.of(values);
  }

  @Override
  public String show(Integer element) {
    StringJoiner text = new StringJoiner(" | ").setEmptyValue(Texts.NOTHING);
    for (Sign sign : members(element)) {
      text.add(sign.text);
    }
    return element == ALL ? "number" : text.toString();
  }

  private static List<Sign> members(int element) {
    List<Sign> members = new ArrayList<>(Integer.bitCount(element));
    for (int rest = element; rest != 0; rest &= rest - 1) {
      members.add(SIGNS.get(Integer.numberOfTrailingZeros(rest)));
    }
    return members;
  }

  private static int signsOf(Interval interval) {
    int signs = 0;
    for (int i = 0; i < SIGNS.size(); i++) {
      Interval range = SIGNS.get(i).range;
      if (range.nan() ? interval.nan() : interval.clip(range.low(), range.high()).hasRange()) {
        signs |= 1 << i;
      }
    }
    return signs;
  }
}
