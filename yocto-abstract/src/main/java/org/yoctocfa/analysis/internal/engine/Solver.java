package org.yoctocfa.analysis.internal.engine;

import java.util.function.UnaryOperator;
import org.yoctocfa.analysis.Garbage;
import org.yoctocfa.analysis.Store;
import org.yoctocfa.analysis.internal.Monitor;
import org.yoctocfa.analysis.internal.Setup;
import org.yoctocfa.analysis.internal.closures.Correlated;
import org.yoctocfa.analysis.internal.closures.Flat;
import org.yoctocfa.analysis.internal.closures.Linked;
import org.yoctocfa.analysis.internal.engine.global.GlobalEngine;
import org.yoctocfa.analysis.internal.engine.persistent.PersistentEngine;
import org.yoctocfa.analysis.internal.transfer.Arguments;
import org.yoctocfa.analysis.internal.transfer.Environments;
import org.yoctocfa.analysis.internal.transfer.State;
import org.yoctocfa.analysis.internal.transfer.Transfer;
import org.yoctocfa.analysis.internal.transfer.World;
import org.yoctocfa.analysis.internal.value.Addresses;
import org.yoctocfa.syntax.internal.core.CoreProgram;

/** Puts an engine, a kind of closure and the transfer function together, and runs them. */
public final class Solver {
  private Solver() {}

  public static Solution solve(CoreProgram program, Setup setup, Monitor monitor) {
    return solve(new World(program, setup), setup, monitor, state -> state, Collector.REACHABLE);
  }

  /**
   * Solves with a changed view of the state, or another collector.
   *
   * @param view stands between the transfer function and the engine, and may watch or change all
   * @param collector says what {@code --gc store} keeps
   */
  public static Solution solve(
      World world, Setup setup, Monitor monitor, UnaryOperator<State> view, Collector collector) {
    long start = System.nanoTime();
    Engine engine =
        setup.store() == Store.GLOBAL
            ? new GlobalEngine(world)
            : new PersistentEngine(
                world,
                setup.store() == Store.STATE,
                setup.garbage() == Garbage.STORE ? collector : null);
    State state = view.apply(engine);
    Addresses addresses = world.addresses();
    Environments environments =
        switch (setup.closures()) {
          case LINKED -> new Linked(addresses, state);
          case FLAT -> new Flat(addresses, state);
          case CORRELATED -> new Correlated(addresses, world.domain(), state);
        };
    Transfer transfer = new Transfer(world, state, environments);
    Arguments arguments = Arguments.of(addresses.global().value());
    boolean complete = engine.run(transfer, transfer.start(), arguments, monitor);
    return new Solution(world, engine, complete, (System.nanoTime() - start) / 1_000_000);
  }
}
