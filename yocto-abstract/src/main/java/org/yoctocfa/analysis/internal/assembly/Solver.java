package org.yoctocfa.analysis.internal.assembly;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Garbage;
import org.yoctocfa.analysis.Store;
import org.yoctocfa.analysis.internal.Heuristic;
import org.yoctocfa.analysis.internal.Monitor;
import org.yoctocfa.analysis.internal.Setup;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.precision.AdaptiveContexts;
import org.yoctocfa.analysis.internal.precision.FlowBudget;
import org.yoctocfa.analysis.internal.precision.NoPollution;
import org.yoctocfa.analysis.internal.precision.guards.Guards;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Parts;
import org.yoctocfa.analysis.internal.semantics.Rules;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.analysis.internal.semantics.Transfer;
import org.yoctocfa.analysis.internal.semantics.labels.LabelFacts;
import org.yoctocfa.analysis.internal.semantics.labels.Labelling;
import org.yoctocfa.analysis.internal.solver.Collector;
import org.yoctocfa.analysis.internal.solver.Engine;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.analysis.internal.solver.persistent.PersistentEngine;
import org.yoctocfa.syntax.internal.core.CoreProgram;

/** Puts an engine, a kind of closure and the transfer function together, and runs them. */
public final class Solver {
  private final Setup setup;
  private final Collector collector;
  private final long start;

  /** What to start again with, once this setup has proved too costly. */
  private @Nullable Setup cheaper;

  private Solver(Setup setup, Collector collector, long start) {
    this.start = start;
    this.setup = setup;
    this.collector = collector;
  }

  public static Solution solve(CoreProgram program, Setup setup, Monitor monitor) {
    return solve(program, setup, monitor, (tables, state) -> state, Collector.REACHABLE);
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
      BiFunction<AnalysisTables, State, State> view,
      Collector collector) {
    long start = System.nanoTime();
    Solver solver = new Solver(setup, collector, start);
    Solution solution = solver.run(program, monitor, view);
    int restarts = 0;
    for (; !solution.complete() && solver.cheaper != null; restarts++) {
      solver = new Solver(solver.cheaper, collector, start);
      solution = solver.run(program, monitor, view);
    }
    for (int i = 0; i < restarts; i++) {
      solution.tables().facts().count("restarts");
    }

    return solution;
  }

  private Solution run(
      CoreProgram program, Monitor monitor, BiFunction<AnalysisTables, State, State> view) {
    AnalysisTables tables = new AnalysisTables(program, setup);
    Store store = setup.store();
    Engine engine =
        store == Store.GLOBAL
            ? Heuristics.globalEngine(setup, tables)
            : new PersistentEngine(
                tables, store == Store.STATE, setup.garbage() == Garbage.STORE ? collector : null);
    Addresses addresses = tables.addresses();
    FlowBudget limit = store == Store.AUTO ? new FlowBudget(engine, addresses) : null;

    State plain = limit == null ? engine : limit;
    NoPollution assuming =
        setup.has(Heuristic.ASSUME_NO_POLLUTION) ? new NoPollution(plain, tables) : null;
    State state = view.apply(tables, assuming == null ? plain : assuming);
    state = setup.has(Heuristic.GUARDS) ? new Guards(state, tables) : state;
    LabelFacts labels = setup.labels().isEmpty() ? null : new LabelFacts(setup.labels(), tables);
    Labelling labelling = labels == null ? null : new Labelling(tables, state, labels);
    state = labelling == null ? state : labelling;
    Parts parts = Heuristics.parts(setup, tables, state, engine);
    Transfer transfer =
        new Transfer(tables, state, labelling == null ? parts : labelling.around(parts));
    Rules rules = Heuristics.rules(setup, tables, state, transfer, engine);
    rules = labelling == null ? rules : labelling.around(rules);
    Monitor both =
        (steps, activations) -> {
          boolean collapsed = tables.facts().hasCollapsed();
          if (!monitor.proceed(steps, activations) || (collapsed && monitor.stopsAtCollapse())) {
            return false;
          } else if (limit != null && !limit.lastsFor(steps)) {
            cheaper = setup.with(Store.GLOBAL);
          } else if (setup.has(Heuristic.ADAPTIVE_CONTEXTS)
              && !AdaptiveContexts.pay(tables.facts())) {
            cheaper = setup.without(Heuristic.ADAPTIVE_CONTEXTS);
          } else if (collapsed && setup.has(Heuristic.EXACT_LOADING)) {
            // The exact addresses would only be more members of top.
            cheaper = setup.without(Heuristic.EXACT_LOADING);
          }
          return cheaper == null;
        };
    boolean complete =
        engine.run(
            assuming == null ? rules : assuming.watching(rules),
            transfer.start(),
            Arguments.of(addresses.global().value()),
            both);
    return new Solution(tables, engine, complete, (System.nanoTime() - start) / 1_000_000, labels);
  }
}
