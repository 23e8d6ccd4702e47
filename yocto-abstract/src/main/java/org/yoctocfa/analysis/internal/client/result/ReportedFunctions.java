package org.yoctocfa.analysis.internal.client.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.Effects;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreProgram;

/** The functions of the text, as a result shows them. */
final class ReportedFunctions {
  private static final class Entry implements Result.Function {
    private final int id;
    private final CoreFunction function;
    private final boolean complete;
    private final LazyDetails details;
    private final Set<CallContext> contexts = new LinkedHashSet<>();
    private boolean escapes;

    Entry(int id, CoreFunction function, boolean complete, LazyDetails details) {
      this.details = details;
      this.id = id;
      this.function = function;
      this.complete = complete;
    }

    @Override
    public int id() {
      return id;
    }

    @Override
    public Place place() {
      return function.header().place();
    }

    @Override
    public String name() {
      return function.header().name();
    }

    @Override
    public boolean reachable() {
      return !complete || !contexts.isEmpty();
    }

    @Override
    public boolean escapes() {
      return !complete || escapes;
    }

    @Override
    public List<Context> contexts() {
      return contexts.stream().map(CallContext::user).distinct().toList();
    }

    @Override
    public AbstractValue received() {
      return details.get().received(place());
    }

    @Override
    public AbstractValue returned() {
      return details.get().returned(place());
    }

    @Override
    public AbstractValue thrown() {
      return details.get().thrown(place());
    }

    @Override
    public Effects effects() {
      return details.get().effects(place(), true);
    }

    @Override
    public Effects ownEffects() {
      return details.get().effects(place(), false);
    }

    @Override
    public String toString() {
      return (name().isEmpty() ? "function" : name()) + " at " + place();
    }
  }

  private final List<Result.Function> all = new ArrayList<>();
  private final Map<CoreFunction, Entry> entries = new IdentityHashMap<>();

  private ReportedFunctions() {}

  ReportedFunctions(Solution solution, LazyDetails details) {
    for (CoreFunction function : solution.tables().program().functions()) {
      Entry entry = new Entry(all.size(), function, solution.complete(), details);
      all.add(entry);
      entries.put(function, entry);
    }
    for (Activation activation : solution.tables().facts().activations()) {
      Entry entry = entries.get(activation.function());
      if (entry != null) {
        entry.contexts.add(activation.context());
      }
    }
    for (Address escaped : solution.tables().facts().escaped()) {
      for (Address member : solution.texts().addresses(escaped.value())) {
        Entry entry =
            member.isCallable() && !member.isPermanent() ? entries.get(member.code()) : null;
        if (entry != null) {
          entry.escapes = true;
        }
      }
    }
  }

  /** The same functions, found by their code in another lowering of the program. */
  ReportedFunctions in(CoreProgram other) {
    Map<Place, Entry> byPlace = new HashMap<>();
    entries.values().forEach(entry -> byPlace.put(entry.place(), entry));
    ReportedFunctions same = new ReportedFunctions();
    same.all.addAll(all);
    for (CoreFunction function : other.functions()) {
      Entry entry = byPlace.get(function.header().place());
      if (entry != null) {
        same.entries.put(function, entry);
      }
    }
    return same;
  }

  List<Result.Function> all() {
    return Collections.unmodifiableList(all);
  }

  /** Empty for what is not a function of the text. */
  Optional<Result.Function> of(CoreFunction function) {
    return Optional.ofNullable(entries.get(function));
  }

  /** Those of the text, each once, by id. */
  List<Result.Function> of(Collection<CoreFunction> functions) {
    BitSet ids = new BitSet();
    for (CoreFunction function : functions) {
      Entry entry = entries.get(function);
      if (entry != null) {
        ids.set(entry.id);
      }
    }
    List<Result.Function> found = new ArrayList<>();
    for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
      found.add(all.get(id));
    }
    return Collections.unmodifiableList(found);
  }
}
