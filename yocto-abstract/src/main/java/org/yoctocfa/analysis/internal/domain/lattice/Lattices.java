package org.yoctocfa.analysis.internal.domain.lattice;

import java.util.List;
import org.yoctocfa.analysis.NumberLattice;
import org.yoctocfa.analysis.StringLattice;

/** One lattice of each family, the defaults first. */
public final class Lattices {
  private Lattices() {}

  public static List<NumberLattice<?>> numbers() {
    return List.of(
        new ConstantNumbers(),
        new TypeLattice.Numbers(),
        new Signs(),
        new Intervals(),
        new Counters());
  }

  public static List<StringLattice<?>> strings() {
    return List.of(
        new StringSets(StringSets.DEFAULT_SIZE),
        new TypeLattice.Strings(),
        new ConstantStrings(),
        new Prefixes());
  }
}
