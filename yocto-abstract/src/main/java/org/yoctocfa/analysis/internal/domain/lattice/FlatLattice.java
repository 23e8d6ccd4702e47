package org.yoctocfa.analysis.internal.domain.lattice;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.yoctocfa.analysis.Lattice;

/** Nothing, one value, or anything. The values are their own elements, beside two markers. */
abstract class FlatLattice<C> implements Lattice<Object, C> {
  enum Extreme {
    BOTTOM,
    TOP
  }

  private final Class<C> type;

  FlatLattice(Class<C> type) {
    this.type = type;
  }

  @Override
  public String name() {
    return "constant";
  }

  @Override
  public String description() {
    return "One known value, or any";
  }

  @Override
  public Object bottom() {
    return Extreme.BOTTOM;
  }

  @Override
  public Object top() {
    return Extreme.TOP;
  }

  @Override
  public Object of(C value) {
    return Objects.requireNonNull(value);
  }

  @Override
  public Object join(Object left, Object right) {
    return leq(right, left) ? left : left == Extreme.BOTTOM ? right : Extreme.TOP;
  }

  @Override
  public boolean leq(Object left, Object right) {
    return left == Extreme.BOTTOM || right == Extreme.TOP || left.equals(right);
  }

  @Override
  public Optional<List<C>> constants(Object element) {
    if (element == Extreme.TOP) {
      return Optional.empty();
    }
    return Optional.of(element == Extreme.BOTTOM ? List.of() : List.of(type.cast(element)));
  }
}
