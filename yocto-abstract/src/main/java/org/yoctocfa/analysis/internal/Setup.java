package org.yoctocfa.analysis.internal;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.yoctocfa.analysis.Closures;
import org.yoctocfa.analysis.ContextPolicy;
import org.yoctocfa.analysis.Garbage;
import org.yoctocfa.analysis.Label;
import org.yoctocfa.analysis.Locals;
import org.yoctocfa.analysis.NumberLattice;
import org.yoctocfa.analysis.Store;
import org.yoctocfa.analysis.StringLattice;
import org.yoctocfa.concrete.internal.library.Library;

/** The parts that one analysis is made of. */
public record Setup(
    ContextPolicy policy,
    Closures closures,
    Locals locals,
    Store store,
    Garbage garbage,
    NumberLattice<?> numbers,
    StringLattice<?> strings,
    Library library,
    OptionalInt merge,
    Set<Heuristic> heuristics,
    List<Label> labels) {
  public boolean has(Heuristic heuristic) {
    return heuristics.contains(heuristic);
  }

  public Setup with(Store other) {
    return new Setup(
        policy,
        closures,
        locals,
        other,
        garbage,
        numbers,
        strings,
        library,
        merge,
        heuristics,
        labels);
  }

  public Setup without(Heuristic heuristic) {
    Set<Heuristic> rest = new HashSet<>(heuristics);
    rest.remove(heuristic);
    return new Setup(
        policy, closures, locals, store, garbage, numbers, strings, library, merge, rest, labels);
  }
}
