package org.yoctocfa.analysis.internal.domain.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.yoctocfa.analysis.Arithmetic;
import org.yoctocfa.analysis.Comparison;
import org.yoctocfa.analysis.NumberLattice;

/** Ranges of doubles, widened to the next of the program's own literals. */
public final class Intervals implements NumberLattice<Interval> {
  /** A growing bound may stop at each threshold, and each stop is another round of the analysis. */
  private static final int MAX_LITERALS = 16;

  private static final int MAX_CONSTANTS = 8;
  private static final double MAX_EXACT = 0x1p53;

  private final java.util.NavigableSet<Double> thresholds = new TreeSet<>();

  public Intervals() {
    this(List.of());
  }

  private Intervals(List<Double> literals) {
    List<Double> magnitudes = new ArrayList<>(List.of(0.0, 1.0, MAX_EXACT, Interval.INFINITY));
    magnitudes.addAll(literals);
    for (double magnitude : magnitudes) {
      thresholds.add(magnitude);
      thresholds.add(-magnitude);
    }
  }

  @Override
  public String name() {
    return "interval";
  }

  @Override
  public String description() {
    return "A range, widened with thresholds and narrowed by branches";
  }

  @Override
  public Intervals forLiterals(Set<Double> literals) {
    List<Double> sorted = new ArrayList<>(new TreeSet<>(literals));
    sorted.remove(Double.valueOf(Double.NaN));
    int count = Math.min(sorted.size(), MAX_LITERALS);
    List<Double> spread = new ArrayList<>();
    for (long i = 1; i <= count; i++) {
      spread.add(sorted.get((int) (i * sorted.size() / count) - 1));
    }
    return new Intervals(spread);
  }

  @Override
  public Interval bottom() {
    return Interval.NONE;
  }

  @Override
  public Interval top() {
    return Interval.ANY;
  }

  @Override
  public Interval of(Double value) {
    return Interval.of(value);
  }

  @Override
  public Interval join(Interval left, Interval right) {
    return right.leq(left) ? left : left.join(right);
  }

  @Override
  public boolean leq(Interval left, Interval right) {
    return left.leq(right);
  }

  @Override
  public Interval widen(Interval old, Interval next) {
    Interval both = join(old, next);
    if (!old.hasRange() || next.leq(old)) {
      return both;
    }
    double low = both.low();
    double high = both.high();
    if (Double.compare(low, old.low()) < 0) {
      low = Objects.requireNonNull(thresholds.floor(low));
    }
    if (Double.compare(high, old.high()) > 0) {
      high = Objects.requireNonNull(thresholds.ceiling(high));
    }
    return Interval.between(low, high, both.whole()).orNaN(both.nan());
  }

  @Override
  public Interval apply(Arithmetic operator, Interval left, Interval right) {
    return IntervalArithmetic.apply(operator, left, right);
  }

  @Override
  public Interval refine(Interval left, Comparison comparison, Interval right, boolean outcome) {
    return left.refine(comparison, right, outcome);
  }

  @Override
  public Optional<List<Double>> constants(Interval element) {
    List<Double> values = new ArrayList<>();
    if (element.isPoint()) {
      values.add(element.low());
    } else if (element.hasRange()) {
      boolean exact = -MAX_EXACT < element.low() && element.high() < MAX_EXACT;
      if (!element.whole() || !exact || element.high() - element.low() >= MAX_CONSTANTS) {
        return Optional.empty();
      }
      for (long n = (long) element.low(); n <= (long) element.high(); n++) {
        if (n == 0 && contains(element, -0.0)) {
          values.add(-0.0);
        }
        if (contains(element, (double) n)) {
          values.add((double) n);
        }
      }
    }
    if (element.nan()) {
      values.add(Double.NaN);
    }
    return Optional.of(values);
  }

  @Override
  public String show(Interval element) {
    if (element.equals(Interval.ANY)) {
      return "number";
    } else if (!element.hasRange()) {
      return element.nan() ? "NaN" : Texts.NOTHING;
    }
    String low = Texts.number(element.low());
    String high = Texts.number(element.high());
    String range = element.whole() ? low + ".." + high : "[" + low + ", " + high + "]";
    return (element.isPoint() ? low : range) + (element.nan() ? " | NaN" : "");
  }
}
