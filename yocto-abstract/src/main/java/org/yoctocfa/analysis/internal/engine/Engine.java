package org.yoctocfa.analysis.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.StateGraph;
import org.yoctocfa.analysis.internal.Monitor;
import org.yoctocfa.analysis.internal.transfer.Activation;
import org.yoctocfa.analysis.internal.transfer.Arguments;
import org.yoctocfa.analysis.internal.transfer.State;
import org.yoctocfa.analysis.internal.transfer.Transfer;
import org.yoctocfa.analysis.internal.value.Address;
import org.yoctocfa.analysis.internal.value.Value;
import org.yoctocfa.syntax.internal.core.Site;

/** Runs the transfer function until nothing grows. */
public interface Engine extends State {
  /** False if the monitor stopped it first. */
  boolean run(Transfer transfer, Activation main, Arguments arguments, Monitor monitor);

  /** What the program returns, or else what it throws. */
  Value outcome(boolean returned);

  /** What each instruction outside the library may give its target. */
  Map<Site, Value> computed();

  /** Counts by name, {@code states} first. */
  Map<String, Long> statistics();

  /** The members of a pool, once the run has ended. Only an engine that makes pools has any. */
  default List<Address> pooledIn(Address pool) {
    return List.of();
  }

  default @Nullable Address poolOf(Address member) {
    return null;
  }

  /** Only an engine that explores states has one. */
  default Optional<StateGraph> stateGraph() {
    return Optional.empty();
  }
}
