package org.yoctocfa.analysis.internal.client.result;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;

/** The requests for a module that fail with nothing to catch the error. */
public final class ModuleFailures {
  /** The kind of these failures. */
  public static final String KIND = "unloadable-module";

  private record Failure(Place place, String kind, boolean always, String message)
      implements Result.Failure {}

  private ModuleFailures() {}

  static List<Result.Failure> of(Solution solution, Comparator<Place> order) {
    Set<Place> escaping = new HashSet<>();
    for (Site site : solution.callGraph().uncaught()) {
      escaping.add(site.place());
    }
    Map<Place, Result.Failure> failures = new TreeMap<>(order);
    for (Activation activation : solution.tables().facts().activations()) {
      BitSet reached = escaping.isEmpty() ? new BitSet() : activation.reached();
      for (int i = reached.nextSetBit(0); i >= 0; i = reached.nextSetBit(i + 1)) {
        if (activation.body().at(i) instanceof Instruction.Operate error
            && error.primitive() == Primitive.NEW_ERROR
            && error.operands().size() > 2
            && error.operands().get(2) instanceof Operand.Constant advice) {
          Site origin = activation.isBuiltIn() ? activation.context().origin() : error.site();
          if (origin != null && escaping.contains(origin.place())) {
            failures.putIfAbsent(
                origin.place(), new Failure(origin.place(), KIND, false, (String) advice.value()));
          }
        }
      }
    }
    return List.copyOf(failures.values());
  }
}
