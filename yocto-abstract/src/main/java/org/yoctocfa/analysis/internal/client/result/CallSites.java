package org.yoctocfa.analysis.internal.client.result;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Calls;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.core.Instruction;

/** The calls of the text, as a result shows them. */
final class CallSites {
  private final Solution solution;
  private final ReportedFunctions functions;
  private final LazyDetails details;
  private final Map<Source, Map<Long, Entry>> byPlace = new IdentityHashMap<>();

  private CallSites(Solution solution, ReportedFunctions functions, LazyDetails details) {
    this.details = details;
    this.solution = solution;
    this.functions = functions;
  }

  static List<Result.Call> of(Solution solution, ReportedFunctions functions, LazyDetails details) {
    return new CallSites(solution, functions, details).collect();
  }

  /** The places that reach a function of the text with no call written there. */
  static List<Result.Call> implicit(
      Solution solution,
      ReportedFunctions functions,
      LazyDetails details,
      Comparator<Place> order) {
    return new CallSites(solution, functions, details).collectImplicit(order);
  }

  private List<Result.Call> collectImplicit(Comparator<Place> order) {
    Map<Place, Map<Context, BitSet>> found = new TreeMap<>(order);
    for (Activation activation : solution.tables().facts().activations()) {
      for (Activation.Call call : activation.calls()) {
        if (!activation.isBuiltIn() && !Calls.isWritten(activation.body().at(call.index()))) {
          Place place = activation.body().at(call.index()).site().place();
          BitSet targets =
              found
                  .computeIfAbsent(place, unused -> new LinkedHashMap<>())
                  .computeIfAbsent(call.context().user(), unused -> new BitSet());
          solution.callGraph().addTargets(activation, call, targets);
        }
      }
    }
    List<Result.Call> calls = new ArrayList<>();
    Nesting nesting = new Nesting(functions.all(), solution.tables().program().files());
    found.forEach(
        (place, targets) -> {
          Entry entry = new Entry(place, nesting.around(place));
          entry.reached = true;
          entry.targets.putAll(targets);
          if (!entry.callees().isEmpty()) {
            calls.add(entry);
          }
        });
    return Collections.unmodifiableList(calls);
  }

  private List<Result.Call> collect() {
    List<Result.Call> calls = new ArrayList<>();
    CoreProgram program = solution.tables().program();
    Nesting nesting = new Nesting(functions.all(), program.files());
    for (Place place : program.calls()) {
      Entry entry = new Entry(place, nesting.around(place));
      calls.add(entry);
      byPlace.computeIfAbsent(place.source(), unused -> new HashMap<>()).put(span(place), entry);
    }
    for (Activation activation : solution.tables().facts().activations()) {
      if (!activation.isBuiltIn()) {
        add(activation);
      }
    }
    return Collections.unmodifiableList(calls);
  }

  private static long span(Place place) {
    return (long) place.start() * 0x1_0000_0003L + place.end();
  }

  private void add(Activation activation) {
    BitSet reached = activation.reached();
    for (int i = reached.nextSetBit(0); i >= 0; i = reached.nextSetBit(i + 1)) {
      Entry entry = entryOf(activation.body().at(i));
      if (entry != null) {
        entry.reached = true;
      }
    }
    for (Activation.Call call : activation.calls()) {
      Entry entry = entryOf(activation.body().at(call.index()));
      if (entry != null) {
        BitSet targets =
            entry.targets.computeIfAbsent(call.context().user(), unused -> new BitSet());
        solution.callGraph().addTargets(activation, call, targets);
      }
    }
  }

  private @Nullable Entry entryOf(Instruction instruction) {
    Place place = instruction.site().place();
    return Calls.isWritten(instruction)
        ? byPlace.getOrDefault(place.source(), Map.of()).get(span(place))
        : null;
  }

  /** Finds the innermost function around each place, when asked in the order of the text. */
  private static final class Nesting {
    private final List<Result.Function> functions;
    private final List<Source> files;
    private final Deque<Result.Function> open = new ArrayDeque<>();
    private int next;

    Nesting(List<Result.Function> functions, List<Source> files) {
      this.functions = functions;
      this.files = files;
    }

    Result.@Nullable Function around(Place place) {
      while (next < functions.size() && startsBefore(functions.get(next).place(), place)) {
        open.push(functions.get(next++));
      }
      while (!open.isEmpty() && !holds(open.peek().place(), place)) {
        open.pop();
      }
      return open.peek();
    }

    private boolean startsBefore(Place function, Place place) {
      return function.source() == place.source()
          ? function.start() < place.start()
          : files.indexOf(function.source()) < files.indexOf(place.source());
    }

    private static boolean holds(Place function, Place place) {
      return function.source() == place.source() && place.start() < function.end();
    }
  }

  private final class Entry implements Result.Call {
    private final Place place;
    private final Result.@Nullable Function caller;
    private final Map<Context, BitSet> targets = new LinkedHashMap<>(2);
    private boolean reached;

    Entry(Place place, Result.@Nullable Function caller) {
      this.place = place;
      this.caller = caller;
    }

    @Override
    public Place place() {
      return place;
    }

    @Override
    public Optional<Result.Function> caller() {
      return Optional.ofNullable(caller);
    }

    @Override
    public boolean reachable() {
      return reached || !solution.complete();
    }

    private BitSet allTargets() {
      BitSet all = new BitSet();
      for (BitSet ids : targets.values()) {
        all.or(ids);
      }
      return all;
    }

    private List<Result.Function> callees(BitSet ids) {
      return functions.of(solution.callGraph().targets(ids, CoreFunction.class));
    }

    @Override
    public List<Result.Function> callees() {
      return callees(allTargets());
    }

    @Override
    public Map<Context, List<Result.Function>> calleesByContext() {
      Map<Context, List<Result.Function>> byContext = new LinkedHashMap<>();
      targets.forEach((context, ids) -> byContext.put(context, callees(ids)));
      return Collections.unmodifiableMap(byContext);
    }

    @Override
    public List<String> builtins() {
      List<String> names = new ArrayList<>();
      for (Builtin builtin : solution.callGraph().targets(allTargets(), Builtin.class)) {
        names.add(builtin.name());
      }
      Collections.sort(names);
      return Collections.unmodifiableList(names);
    }

    @Override
    public AbstractValue argument(int position) {
      return details.get().argument(place, position);
    }

    @Override
    public AbstractValue receiver() {
      return details.get().receiver(place);
    }

    @Override
    public String toString() {
      return "call at " + place;
    }
  }
}
