package org.yoctocfa.analysis.internal.domain.lattice;

import org.yoctocfa.analysis.StringLattice;

/** Constant propagation for strings. */
final class ConstantStrings extends FlatLattice<String> implements StringLattice<Object> {
  ConstantStrings() {
    super(String.class);
  }

  @Override
  public Object concat(Object left, Object right) {
    return left instanceof String a && right instanceof String b && Texts.isShort(a, b)
        ? a + b
        : top();
  }

  @Override
  public Object refine(Object left, Object right, boolean equal) {
    if (left instanceof String && right instanceof String) {
      return left.equals(right) == equal ? left : bottom();
    }
    return equal && left == Extreme.TOP ? right : left;
  }

  @Override
  public boolean mayBeNumeric(Object element) {
    return element instanceof String text ? Texts.isNumeric(text) : element == Extreme.TOP;
  }

  @Override
  public String show(Object element) {
    if (element instanceof String text) {
      return Texts.quote(text);
    }
    return element == Extreme.TOP ? "string" : Texts.NOTHING;
  }
}
