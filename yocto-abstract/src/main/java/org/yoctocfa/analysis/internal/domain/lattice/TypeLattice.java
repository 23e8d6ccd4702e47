package org.yoctocfa.analysis.internal.domain.lattice;

import org.yoctocfa.analysis.Arithmetic;
import org.yoctocfa.analysis.Lattice;
import org.yoctocfa.analysis.NumberLattice;
import org.yoctocfa.analysis.StringLattice;

/** Knows only whether there is a value of the type: an element is true if there is. */
abstract class TypeLattice<C> implements Lattice<Boolean, C> {
  private final String type;

  private TypeLattice(String type) {
    this.type = type;
  }

  @Override
  public String name() {
    return "type";
  }

  @Override
  public String description() {
    return "Only that it is a " + type;
  }

  @Override
  public Boolean bottom() {
    return false;
  }

  @Override
  public Boolean top() {
    return true;
  }

  @Override
  public Boolean of(C value) {
    return true;
  }

  @Override
  public Boolean join(Boolean left, Boolean right) {
    return left || right;
  }

  @Override
  public String show(Boolean element) {
    return element ? type : Texts.NOTHING;
  }

  static final class Numbers extends TypeLattice<Double> implements NumberLattice<Boolean> {
    Numbers() {
      super("number");
    }

    @Override
    public Boolean apply(Arithmetic operator, Boolean left, Boolean right) {
      return true;
    }
  }

  static final class Strings extends TypeLattice<String> implements StringLattice<Boolean> {
    Strings() {
      super("string");
    }

    @Override
    public Boolean concat(Boolean left, Boolean right) {
      return true;
    }
  }
}
