package org.yoctocfa.analysis.internal.domain.lattice;

import java.util.List;
import java.util.Optional;
import org.yoctocfa.analysis.Arithmetic;
import org.yoctocfa.analysis.Comparison;
import org.yoctocfa.analysis.NumberLattice;

/**
 * Constants, and a small lower bound for what has several values. It knows that a loop over {@code
 * arguments} from 1 never reads the first, and costs little more than constants do.
 */
public final class Counters implements NumberLattice<Object> {
  /** Higher bounds count as this one, which keeps the lattice low. */
  private static final int HIGHEST = 4;

  /** Any number that is at least the ordinal. */
  private enum AtLeast {
    ZERO,
    ONE,
    TWO,
    THREE,
    FOUR
  }

  private static final AtLeast[] BOUNDS = AtLeast.values();

  private final ConstantNumbers constants = new ConstantNumbers();

  @Override
  public String name() {
    return "counter";
  }

  @Override
  public String description() {
    return "One known value, a lower bound from 0 to 4, or any";
  }

  @Override
  public Object bottom() {
    return constants.bottom();
  }

  @Override
  public Object top() {
    return constants.top();
  }

  @Override
  public Object of(Double value) {
    return constants.of(value);
  }

  @Override
  public Object join(Object left, Object right) {
    if (leq(right, left)) {
      return left;
    }
    return leq(left, right) ? right : atLeast(Math.min(lowest(left), lowest(right)));
  }

  /** A counter that falls will soon be below every bound. */
  @Override
  public Object widen(Object old, Object next) {
    return old instanceof AtLeast && !leq(next, old) ? top() : join(old, next);
  }

  @Override
  public boolean leq(Object left, Object right) {
    return constants.leq(left, right)
        || (right instanceof AtLeast bound && lowest(left) >= bound.ordinal());
  }

  @Override
  public Optional<List<Double>> constants(Object element) {
    return element instanceof AtLeast ? Optional.empty() : constants.constants(element);
  }

  @Override
  public Object apply(Arithmetic operator, Object left, Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      return operator.apply(a, b);
    }
    if (operator == Arithmetic.ADD) {
      return atLeast(lowest(left) + lowest(right));
    }
    return operator == Arithmetic.SUBTRACT && right instanceof Double b
        ? atLeast(lowest(left) - b)
        : top();
  }

  @Override
  public Object refine(Object left, Comparison comparison, Object right, boolean outcome) {
    Object refined = constants.refine(withoutBound(left), comparison, withoutBound(right), outcome);
    if (refined == top()) {
      return left;
    }
    return leq(refined, left) ? refined : bottom();
  }

  @Override
  public String show(Object element) {
    return element instanceof AtLeast bound
        ? "number >= " + bound.ordinal()
        : constants.show(element);
  }

  private Object withoutBound(Object element) {
    return element instanceof AtLeast ? top() : element;
  }

  private Object atLeast(double lowest) {
    return lowest >= 0 ? BOUNDS[(int) Math.min(lowest, HIGHEST)] : top();
  }

  /** NaN if it has no lower bound. */
  private static double lowest(Object element) {
    if (element instanceof Double number) {
      return number;
    }
    return element instanceof AtLeast bound ? bound.ordinal() : Double.NaN;
  }
}
