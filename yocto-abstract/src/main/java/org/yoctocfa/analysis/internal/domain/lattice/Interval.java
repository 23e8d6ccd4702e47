package org.yoctocfa.analysis.internal.domain.lattice;

import org.yoctocfa.analysis.Comparison;

/**
 * The doubles from {@code low} to {@code high}, in the order in which -0 comes just before 0.
 *
 * @param whole whether only integers and infinities are meant; the bounds are then such too
 * @param nan whether NaN is meant as well
 */
public record Interval(double low, double high, boolean whole, boolean nan) {
  static final double INFINITY = Double.POSITIVE_INFINITY;
  static final Interval NONE = new Interval(INFINITY, -INFINITY, true, false);
  static final Interval NAN = new Interval(INFINITY, -INFINITY, true, true);
  static final Interval ANY = new Interval(-INFINITY, INFINITY, false, true);

  static Interval of(double value) {
    return Double.isNaN(value) ? NAN : new Interval(value, value, value == Math.rint(value), false);
  }

  /** Without NaN. Rounds the bounds of a whole interval inwards. */
  static Interval between(double low, double high, boolean whole) {
    double from = whole ? Math.ceil(low) : low;
    double to = whole ? Math.floor(high) : high;
    return Double.compare(from, to) > 0 ? NONE : new Interval(from, to, whole, false);
  }

  /** Whether it has anything but NaN. */
  boolean hasRange() {
    return low <= high;
  }

  /** Whether it has exactly one double beside NaN. */
  boolean isPoint() {
    return Double.compare(low, high) == 0;
  }

  boolean hasZero() {
    return low <= 0 && 0 <= high;
  }

  boolean hasInfinity() {
    return low == -INFINITY || high == INFINITY;
  }

  Interval orNaN(boolean possible) {
    return nan || !possible ? this : new Interval(low, high, whole, true);
  }

  Interval join(Interval other) {
    return new Interval(
        Math.min(low, other.low),
        Math.max(high, other.high),
        whole && other.whole,
        nan || other.nan);
  }

  boolean leq(Interval other) {
    return Double.compare(other.low, low) <= 0
        && Double.compare(high, other.high) <= 0
        && (whole || !other.whole)
        && (other.nan || !nan);
  }

  /** Its part between two bounds, without NaN. */
  Interval clip(double from, double to) {
    return between(Math.max(low, from), Math.min(high, to), whole);
  }

  /** Its part for which a comparison with some of {@code right} has this outcome. */
  Interval refine(Comparison comparison, Interval right, boolean outcome) {
    if (outcome) {
      return satisfying(comparison, right);
    } else if (right.nan) {
      return this;
    }
    Interval failing =
        switch (comparison) {
          case LESS -> satisfying(Comparison.GREATER_OR_EQUAL, right);
          case LESS_OR_EQUAL -> satisfying(Comparison.GREATER, right);
          case GREATER -> satisfying(Comparison.LESS_OR_EQUAL, right);
          case GREATER_OR_EQUAL -> satisfying(Comparison.LESS, right);
          case EQUAL ->
              satisfying(Comparison.LESS, right).join(satisfying(Comparison.GREATER, right));
        };
    return failing.orNaN(nan);
  }

  private Interval satisfying(Comparison comparison, Interval right) {
    if (!right.hasRange()) {
      return NONE;
    }
    // A comparison does not tell the two zeros apart.
    double least = right.low == 0 ? -0.0 : right.low;
    double most = right.high == 0 ? 0.0 : right.high;
    return switch (comparison) {
      case LESS -> most == -INFINITY ? NONE : clip(-INFINITY, Math.nextDown(most));
      case LESS_OR_EQUAL -> clip(-INFINITY, most);
      case GREATER -> least == INFINITY ? NONE : clip(Math.nextUp(least), INFINITY);
      case GREATER_OR_EQUAL -> clip(least, INFINITY);
      case EQUAL -> between(Math.max(low, least), Math.min(high, most), whole || right.whole);
    };
  }
}
