package org.yoctocfa.analysis.internal.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.StateGraph;
import org.yoctocfa.analysis.internal.Monitor;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Rules;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.syntax.internal.core.Site;

/** Runs the transfer function until nothing grows. */
public interface Engine extends State {
  /** False if the monitor stopped it first. */
  boolean run(Rules transfer, Activation main, Arguments arguments, Monitor monitor);

  /** What the program returns, or else what it throws. */
  Value outcome(boolean returned);

  /** What each instruction outside the library may give its target. */
  Map<Site, Value> computed();

  /** Counts by name, {@code states} first. */
  Map<String, Long> statistics();

  /**
   * The members of a summary, once the run has ended. Only an engine that makes summaries has any.
   */
  default List<Address> membersOf(Address summary) {
    return List.of();
  }

  /** The members of a summary object so far. The instruction in hand runs again if more come. */
  default List<Address> members(Address summary) {
    return List.of();
  }

  default @Nullable Address summaryOf(Address member) {
    return null;
  }

  /** Only an engine that explores states has one. */
  default Optional<StateGraph> stateGraph() {
    return Optional.empty();
  }
}
