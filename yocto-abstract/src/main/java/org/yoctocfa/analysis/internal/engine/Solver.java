package org.yoctocfa.analysis.internal.engine;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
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
  private final Setup setup;
  private final Collector collector;
  private final long start = System.nanoTime();
  private @Nullable Allowance allowance;

  private Solver(Setup setup, Collector collector) {
    this.setup = setup;
    this.collector = collector;
  }

  public static Solution solve(CoreProgram program, Setup setup, Monitor monitor) {
    return solve(program, setup, monitor, (world, state) -> state, Collector.REACHABLE);
  }

  /**
   * Solves with a changed view of the state, or another collector.
   *
   * @param view stands between the transfer function and an engine, and may watch or change all.
   *     The solution is that of the last engine that it is given.
   * @param collector says what {@code --gc store} keeps
   */
  public static Solution solve(
      CoreProgram program,
      Setup setup,
      Monitor monitor,
      BiFunction<World, State, State> view,
      Collector collector) {
    Solver solver = new Solver(setup, collector);
    Solution first = solver.run(new World(program, setup), setup.store(), monitor, view);
    boolean givenUp =
        !first.complete() && solver.allowance != null && solver.allowance.isExceeded();
    return givenUp ? solver.run(new World(program, setup), Store.GLOBAL, monitor, view) : first;
  }

  private Solution run(
      World world, Store store, Monitor monitor, BiFunction<World, State, State> view) {
    Engine engine =
        store == Store.GLOBAL
            ? new GlobalEngine(world)
            : new PersistentEngine(
                world, store == Store.STATE, setup.garbage() == Garbage.STORE ? collector : null);
    Addresses addresses = world.addresses();
    Allowance limit = store == Store.AUTO ? new Allowance(engine, addresses) : null;
    allowance = limit;
    State state = view.apply(world, limit == null ? engine : limit);
    Environments environments =
        switch (setup.closures()) {
          case LINKED -> new Linked(addresses, state);
          case FLAT -> new Flat(addresses, state);
          case CORRELATED -> new Correlated(addresses, world.domain(), state);
        };
    Transfer transfer = new Transfer(world, state, environments);
    Monitor both =
        limit == null
            ? monitor
            : (steps, activations) -> monitor.proceed(steps, activations) && limit.lastsFor(steps);
    boolean complete =
        engine.run(transfer, transfer.start(), Arguments.of(addresses.global().value()), both);
    return new Solution(world, engine, complete, (System.nanoTime() - start) / 1_000_000);
  }
}
