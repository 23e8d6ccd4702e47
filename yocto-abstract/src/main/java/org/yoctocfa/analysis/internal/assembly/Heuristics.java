package org.yoctocfa.analysis.internal.assembly;

import java.util.List;
import java.util.function.IntSupplier;
import org.yoctocfa.analysis.internal.Heuristic;
import org.yoctocfa.analysis.internal.Setup;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.precision.AdaptiveContexts;
import org.yoctocfa.analysis.internal.precision.BoundedClones;
import org.yoctocfa.analysis.internal.precision.CorrelatedCopies;
import org.yoctocfa.analysis.internal.precision.InitializedFields;
import org.yoctocfa.analysis.internal.precision.KeyedCollections;
import org.yoctocfa.analysis.internal.precision.MethodReceivers;
import org.yoctocfa.analysis.internal.precision.closures.Correlated;
import org.yoctocfa.analysis.internal.precision.closures.Flat;
import org.yoctocfa.analysis.internal.precision.closures.Linked;
import org.yoctocfa.analysis.internal.precision.exact.ExactLoading;
import org.yoctocfa.analysis.internal.precision.exact.ExactNatives;
import org.yoctocfa.analysis.internal.precision.merging.AbsorbEscaped;
import org.yoctocfa.analysis.internal.precision.merging.Collapse;
import org.yoctocfa.analysis.internal.precision.merging.SetLimit;
import org.yoctocfa.analysis.internal.precision.merging.SharedBuiltIns;
import org.yoctocfa.analysis.internal.precision.merging.SummaryCalls;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Environments;
import org.yoctocfa.analysis.internal.semantics.HeapContexts;
import org.yoctocfa.analysis.internal.semantics.Initialization;
import org.yoctocfa.analysis.internal.semantics.KeyCases;
import org.yoctocfa.analysis.internal.semantics.Parts;
import org.yoctocfa.analysis.internal.semantics.Receivers;
import org.yoctocfa.analysis.internal.semantics.Rules;
import org.yoctocfa.analysis.internal.semantics.Sensitivity;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.analysis.internal.semantics.Transfer;
import org.yoctocfa.analysis.internal.solver.Engine;
import org.yoctocfa.analysis.internal.solver.global.GlobalEngine;
import org.yoctocfa.analysis.internal.solver.global.InitialStore;
import org.yoctocfa.analysis.internal.solver.global.Merging;
import org.yoctocfa.analysis.internal.solver.global.Summaries;

/** Makes the parts that a setup asks for. This is the one place that knows them all. */
final class Heuristics {
  private Heuristics() {}

  static Engine globalEngine(Setup setup, AnalysisTables tables) {
    return setup.has(Heuristic.EXACT_LOADING)
        ? ExactLoading.of(tables, summaries -> merging(setup, tables, summaries))
        : new GlobalEngine(
            tables, InitialStore.UNTOUCHED, summaries -> merging(setup, tables, summaries));
  }

  static Parts parts(Setup setup, AnalysisTables tables, State state, Engine engine) {
    Domain domain = tables.domain();
    Sensitivity policy = tables.contexts().sensitivity(state);
    AdaptiveContexts adaptive =
        setup.has(Heuristic.ADAPTIVE_CONTEXTS)
            ? new AdaptiveContexts(policy, state, tables, phases(engine))
            : null;
    Sensitivity sensitivity = sharing(setup, tables, state, adaptive == null ? policy : adaptive);
    if (engine instanceof ExactLoading exact) {
      sensitivity =
          exact.sensitivity(
              sensitivity, adaptive == null ? call -> List.of(call.arguments()) : adaptive::byName);
    }
    return new Parts(
        environments(setup, tables, state),
        sensitivity,
        adaptive == null
            ? HeapContexts.AS_CHOSEN
            : new BoundedClones(phases(engine), adaptive::servesName),
        setup.has(Heuristic.METHOD_RECEIVERS) ? new MethodReceivers(state, domain) : Receivers.ALL,
        Collapse.withoutListing(
            setup.has(Heuristic.CORRELATED_COPIES)
                ? new CorrelatedCopies(state, domain)
                : KeyCases.NONE,
            tables),
        setup.has(Heuristic.INITIALIZED_FIELDS)
            ? new InitializedFields(state)
            : Initialization.NONE);
  }

  static Rules rules(
      Setup setup, AnalysisTables tables, State state, Transfer transfer, Engine engine) {
    Rules rules = new SummaryCalls(transfer, engine);
    rules = engine instanceof ExactLoading ? new ExactNatives(rules, state, tables) : rules;
    return setup.has(Heuristic.KEYED_COLLECTIONS)
        ? new KeyedCollections(rules, state, tables)
        : rules;
  }

  private static Environments environments(Setup setup, AnalysisTables tables, State state) {
    Addresses addresses = tables.addresses();
    return switch (setup.closures()) {
      case LINKED -> new Linked(addresses, state);
      case FLAT -> new Flat(addresses, state);
      case CORRELATED ->
          new Correlated(
              addresses, tables.domain(), state, tables.program().main().header().place());
    };
  }

  private static Sensitivity sharing(
      Setup setup, AnalysisTables tables, State state, Sensitivity inner) {
    return SummaryCalls.meeting(
        setup.merge().isPresent() && setup.has(Heuristic.SHARED_BUILT_INS)
            ? new SharedBuiltIns(
                inner,
                state,
                tables,
                setup.merge().getAsInt(),
                !setup.has(Heuristic.ADAPTIVE_CONTEXTS))
            : inner);
  }

  private static Merging merging(Setup setup, AnalysisTables tables, Summaries summaries) {
    if (setup.merge().isEmpty()) {
      Domain domain = tables.domain();
      return (old, next, widening) -> widening ? domain.widen(old, next) : domain.join(old, next);
    }
    int limit = setup.merge().getAsInt();
    Merging merging = new SetLimit(limit, tables, summaries);
    merging =
        setup.has(Heuristic.COLLAPSE) ? new Collapse(merging, limit, tables, summaries) : merging;
    return setup.has(Heuristic.ABSORB_ESCAPED) ? new AbsorbEscaped(merging) : merging;
  }

  private static IntSupplier phases(Engine engine) {
    return engine instanceof ExactLoading exact ? exact::handovers : () -> 0;
  }
}
