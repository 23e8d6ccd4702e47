package org.yoctocfa.analysis.internal.client.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.solver.CallGraph;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Site;

/** The places in the user's text that may use something unmodelled, directly or by a built-in. */
final class UnmodelledUses {
  /** A callee that may be nearly anything would otherwise repeat a long list at each call. */
  private static final int MAX_REPEATED_NAMES = 4;

  private UnmodelledUses() {}

  static List<Result.Unmodelled> of(Solution solution, Comparator<Place> order) {
    CallGraph graph = solution.callGraph();
    Map<Place, BitSet> reached = new TreeMap<>(order);
    for (Map.Entry<Site, BitSet> site : graph.bySite().entrySet()) {
      BitSet ids = graph.only(site.getValue(), String.class);
      if (!ids.isEmpty()) {
        reached.computeIfAbsent(site.getKey().place(), unused -> new BitSet()).or(ids);
      }
    }
    Map<Place, Set<String>> names = new TreeMap<>(order);
    BitSet said = new BitSet();
    for (Map.Entry<Place, BitSet> place : reached.entrySet()) {
      BitSet ids = place.getValue();
      if (ids.cardinality() > MAX_REPEATED_NAMES) {
        ids.andNot(said);
      }
      said.or(ids);
      names.put(place.getKey(), new TreeSet<>(graph.targets(ids, String.class)));
    }
    for (Activation activation : solution.tables().facts().activations()) {
      for (Activation.Unmodelled use : activation.unmodelled()) {
        if (!activation.isBuiltIn()) {
          Place place = activation.body().at(use.index()).site().place();
          names.computeIfAbsent(place, unused -> new TreeSet<>()).add(use.name());
        }
      }
    }
    List<Result.Unmodelled> all = new ArrayList<>();
    for (Map.Entry<Place, Set<String>> place : names.entrySet()) {
      for (String name : place.getValue()) {
        all.add(new Result.Unmodelled(place.getKey(), name));
      }
    }
    return List.copyOf(all);
  }
}
