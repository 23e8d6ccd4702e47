package org.yoctocfa.analysis.internal.solver.persistent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.yoctocfa.analysis.StateGraph;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.syntax.Place;

/** Shows the points of the {@code state} engine as a graph. */
final class StateGraphs {

  private StateGraphs() {}

  static StateGraph of(List<Point> points) {
    List<StateGraph.State> states = new ArrayList<>();
    for (Point point : points) {
      Activation activation = point.summary.activation;
      Place place = activation.body().at(point.index).site().place();
      String name = activation.function().header().name();
      String where = activation.id() == 0 ? "program" : name.isEmpty() ? "function" : name;
      String what = point.index == 0 ? "start of " + where : "step " + point.index + " of " + where;
      String store = point.snapshot.memory().addresses().cardinality() + " in the store";
      states.add(
          new StateGraph.State(
              activation.isBuiltIn() ? Optional.empty() : Optional.of(place),
              point.context.user(),
              what + "\n" + store,
              List.copyOf(point.successors)));
    }
    return new StateGraph(states);
  }
}
