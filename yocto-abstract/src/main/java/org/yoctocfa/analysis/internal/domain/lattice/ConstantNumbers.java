package org.yoctocfa.analysis.internal.domain.lattice;

import org.yoctocfa.analysis.Arithmetic;
import org.yoctocfa.analysis.Comparison;
import org.yoctocfa.analysis.NumberLattice;

/** Constant propagation. {@link Double#equals} keeps -0 from 0, and NaN equal to itself. */
public final class ConstantNumbers extends FlatLattice<Double> implements NumberLattice<Object> {
  public ConstantNumbers() {
    super(Double.class);
  }

  @Override
  public Object apply(Arithmetic operator, Object left, Object right) {
    return left instanceof Double a && right instanceof Double b ? operator.apply(a, b) : top();
  }

  @Override
  public Object refine(Object left, Comparison comparison, Object right, boolean outcome) {
    if (left instanceof Double a && right instanceof Double b) {
      return comparison.test(a, b) == outcome ? left : bottom();
    }
    if (outcome && (isNaN(left) || isNaN(right))) {
      return bottom();
    }
    // What equals 0 may still be either zero.
    boolean pinned = comparison == Comparison.EQUAL && right instanceof Double b && b != 0;
    return outcome && pinned && left == Extreme.TOP ? right : left;
  }

  private static boolean isNaN(Object element) {
    return element instanceof Double number && number.isNaN();
  }

  @Override
  public String show(Object element) {
    if (element instanceof Double number) {
      return Texts.number(number);
    }
    return element == Extreme.TOP ? "number" : Texts.NOTHING;
  }
}
