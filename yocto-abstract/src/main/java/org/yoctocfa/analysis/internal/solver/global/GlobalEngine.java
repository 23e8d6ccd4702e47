package org.yoctocfa.analysis.internal.solver.global;

import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.Monitor;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Case;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.Rules;
import org.yoctocfa.analysis.internal.semantics.code.Ssa;
import org.yoctocfa.analysis.internal.solver.Engine;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * One store for the program, and one value for each SSA name of each activation. Results go only to
 * an activation's own callers (Gilray et al., "Pushdown control-flow analysis for free").
 */
public final class GlobalEngine implements Engine {
  private static final int STEPS_BETWEEN_CHECKS = 256;

  private static final int CHEAP_WORK = 32;

  private final AnalysisTables tables;
  private final Worklist worklist = new Worklist();
  private final Summaries summaries;
  private final Heap heap;
  private final Merging merging;
  private final Merge joining;
  private final Merge widening;
  private final IdTable<ActivationState> runs = new IdTable<>();
  private final Worklist.Worker worker =
      new Worklist.Worker() {
        @Override
        public void step(WorkItem next) {
          GlobalEngine.this.step(next);
        }

        @Override
        public void publish(ActivationState.Exit exit) {
          for (ActivationState.Caller caller : exit.run.callers) {
            deliver(exit, caller);
          }
        }
      };
  private final Map<Address, List<Address>> finalMembers = new ConcurrentHashMap<>();
  private final Map<WorkItem, Map<Address, Long>> lastSeen = new HashMap<>();
  private int nodes;
  private long steps;

  /** The reads and calls of the step in hand. */
  private int work;

  // All three are set by run() before any step.
  @SuppressWarnings("NullAway.Init")
  private Rules transfer;

  @SuppressWarnings("NullAway.Init")
  private WorkItem node;

  /** Where outcomes go: the node's own frame, unless a return has changed the context. */
  @SuppressWarnings("NullAway.Init")
  private ContextFrame onward;

  /** Takes the writes of a run. */
  @FunctionalInterface
  public interface Writer {
    void write(Address address, Key key, Property property);
  }

  /** Null while the whole program is to be solved. */
  private @Nullable Region region;

  public GlobalEngine(
      AnalysisTables tables, InitialStore before, Function<Summaries, Merging> mergings) {
    this.tables = tables;
    this.summaries = new Summaries(worklist);
    Merging chosen = mergings.apply(summaries);
    this.merging = chosen;
    this.joining = (old, next) -> old == next ? old : chosen.merge(old, next, false);
    this.widening = (old, next) -> old == next ? old : chosen.merge(old, next, true);
    this.heap = new Heap(tables.domain(), before, summaries, widening, worklist);
  }

  @Override
  public boolean run(Rules transfer, Activation main, Arguments arguments, Monitor monitor) {
    enter(main, arguments);
    return solve(transfer, monitor);
  }

  /**
   * Prepares to finish calls that are in progress, in place of running a program. The outermost
   * comes first, and only its instructions from {@code first} to {@code last} are run.
   */
  public Region takeOver(List<Continuation> calls, int first, int last) {
    for (Continuation call : calls) {
      ActivationState run = new ActivationState(call.activation(), call.arguments());
      runs.put(call.activation().id(), run);
      ContextFrame frame = run.frame(call.context());
      call.notes()
          .forEach(
              (index, notes) ->
                  notes
                      .cases()
                      .forEach((name, value) -> run.notes(index).add(name, value, widening)));
      if (call.caller() == null) {
        region = new Region(run, first, last);
      } else {
        ActivationState caller = Objects.requireNonNull(runs.get(call.caller().id()));
        caller.seed(call.callIndex(), call.callRegisters(), joining);
        run.callers.add(
            new ActivationState.Caller(
                new WorkItem(nodes++, caller.frames.get(0), call.callIndex()), call.resume()));
        onward = frame;
        exit(0, call.returned());
        exit(ActivationState.Exit.THROW, call.thrown());
      }
      for (Continuation.Start start : call.starts()) {
        run.seed(start.index(), start.registers(), joining);
        reach(frame, start.index());
      }
    }
    return Objects.requireNonNull(region);
  }

  /** Runs until nothing grows. False if the monitor stopped it first; it can then be run again. */
  public boolean solve(Rules transfer, Monitor monitor) {
    this.transfer = transfer;
    while (true) {
      heap.settle();
      if (!worklist.doNext(worker)) {
        return true;
      }
      if (++steps % STEPS_BETWEEN_CHECKS == 0 && !monitor.proceed(steps, runs.values().size())) {
        return false;
      }
    }
  }

  private void step(WorkItem next) {
    node = next;
    onward = next.frame;
    work = 0;
    activation().reached().set(index());
    transfer.step();
    int weight = 0;
    for (int rest = work; rest > CHEAP_WORK; rest /= 8) {
      weight++;
    }
    next.weight = weight;
    tables.facts().addWork(1 + work);
  }

  @Override
  public Activation activation() {
    return node.frame.run.activation;
  }

  @Override
  public CallContext context() {
    return node.frame.context;
  }

  @Override
  public int index() {
    return node.index;
  }

  @Override
  public Value register(int register) {
    ActivationState run = node.frame.run;
    return run.values[run.ssa.read(node.index, register)];
  }

  @Override
  public Arguments arguments() {
    return node.frame.run.arguments;
  }

  @Override
  public void proceed(Value result) {
    ActivationState run = onward.run;
    grow(run, run.ssa.written(node.index), result, joining);
    follow(run.ssa.edge(node.index, 0));
  }

  @Override
  public void branch(boolean outcome, List<Value> narrowed) {
    Ssa.Edge edge = onward.run.ssa.edge(node.index, outcome ? 0 : 1);
    for (int i = 0; i < narrowed.size(); i++) {
      grow(onward.run, edge.narrowed()[i], narrowed.get(i), joining);
    }
    follow(edge);
  }

  private void follow(Ssa.Edge edge) {
    ActivationState run = onward.run;
    int[] copies = edge.copies();
    Merge merge = edge.to() <= node.index ? widening : joining;
    for (int i = 0; i < copies.length; i += 2) {
      grow(run, copies[i + 1], run.values[copies[i]], merge);
    }
    reach(onward, edge.to());
  }

  private void grow(ActivationState run, int name, Value value, Merge merge) {
    Value old = run.values[name];
    Value grown = name == Ssa.UNSET ? old : merge.apply(old, value);
    if (grown != old) {
      run.values[name] = grown;
      for (int reader : run.ssa.readers(name)) {
        wake(run, reader);
      }
    }
  }

  private void wake(ActivationState run, int index) {
    for (int i = 0; i < run.frames.size(); i++) {
      WorkItem reached = run.frames.get(i).nodes[index];
      if (reached != null) {
        worklist.add(reached);
      }
    }
  }

  private void reach(ContextFrame frame, int index) {
    if (frame.nodes[index] == null && (region == null || !region.leaves(frame.run, index))) {
      WorkItem reached = new WorkItem(nodes++, frame, index);
      frame.nodes[index] = reached;
      worklist.add(reached);
    }
  }

  @Override
  public void leave(Value result) {
    exit(node.index, result);
  }

  @Override
  public void raise(Value exception) {
    ActivationState run = onward.run;
    Ssa.Edge edge = run.ssa.edgeToHandler(node.index);
    if (edge == null) {
      exit(ActivationState.Exit.THROW, exception);
    } else {
      int thrown = run.ssa.read(edge.to(), run.activation.body().control().thrown());
      grow(run, thrown, exception, joining);
      follow(edge);
    }
  }

  private void exit(int index, Value value) {
    ActivationState.Exit exit = onward.run.exit(onward.context, index);
    Value old = exit.value;
    exit.value = widening.apply(old, value);
    if (exit.value != old) {
      worklist.add(exit);
    }
  }

  @Override
  public boolean invoke(Activation callee, Arguments arguments, Resume resume) {
    work++;
    ActivationState run = enter(callee, arguments);
    ActivationState.Caller caller = new ActivationState.Caller(node, resume);
    boolean first = run.callers.add(caller);
    // Even a known caller may now have more to copy along the edges that follow the call.
    if (first || copiesOnward()) {
      for (int i = 0; i < run.exits.size(); i++) {
        deliver(run.exits.get(i), caller);
      }
      onward = node.frame;
    }
    return first;
  }

  private boolean copiesOnward() {
    Ssa ssa = node.frame.run.ssa;
    Ssa.Edge toHandler = ssa.edgeToHandler(node.index);
    return ssa.edge(node.index, 0).copies().length > 0
        || (toHandler != null && toHandler.copies().length > 0);
  }

  private ActivationState enter(Activation callee, Arguments arguments) {

    ActivationState run = runs.get(callee.id());
    if (run == null) {
      if (callee.closure() != null) {
        merging.used(callee.closure());
      }
      run = new ActivationState(callee, arguments);
      runs.put(callee.id(), run);
      reach(run.frame(callee.context()), 0);
      return run;
    }
    Arguments old = run.arguments;
    run.arguments = old.merge(arguments, widening);
    int readers = run.arguments == old ? 0 : Math.max(1, callee.body().inputs());
    for (int i = 0; i < readers; i++) {
      wake(run, i);
    }
    return run;
  }

  private void deliver(ActivationState.Exit exit, ActivationState.Caller caller) {
    node = caller.node;
    ActivationState run = node.frame.run;
    onward =
        run.frame(
            tables
                .contexts()
                .afterReturn(
                    run.activation, context(), exit.run.activation, exit.context, exit.index));
    if (exit.index == ActivationState.Exit.THROW) {
      raise(exit.value);
    } else {
      transfer.resume(caller.resume, exit.value);
    }
  }

  @Override
  public void allocate(Address address) {
    if (region != null) {
      region.allocated.add(address);
    }
  }

  @Override
  public Property read(Address address, Key key) {
    work++;
    return heap.read(address, key, node);
  }

  @Override
  public void write(Address address, Key key, Property property, boolean certain) {
    if (key == Key.ANY_NAME) {
      merging.used(address);
    } else if (address.isUnknown() && key.isEscapedMember()) {
      merging.escaped(property.value().objects().all()[0]);
    }
    heap.write(address, key, property);
  }

  @Override
  public Collection<Key> keys(Address address) {
    return heap.keys(address, node);
  }

  @Override
  public List<Address> members(Address summary) {
    return summaries.members(summary, node);
  }

  @Override
  public List<Address> membersOf(Address summary) {
    return finalMembers.computeIfAbsent(summary, unused -> summaries.members(summary, null));
  }

  @Override
  public @Nullable Address summaryOf(Address member) {
    return summaries.of(member);
  }

  @Override
  public void note(Case name, Value value) {
    for (WorkItem reader :
        onward.run.notes(node.index).add(name, value, tables.domain().widening())) {
      worklist.add(reader);
    }
  }

  @Override
  public Map<Case, Value> notes(int index) {
    return node.frame.run.notes(index).read(node);
  }

  @Override
  public Value outcome(boolean returned) {
    Value all = Value.BOTTOM;
    for (ActivationState.Exit exit : runs.values().get(0).exits) {
      if ((exit.index != ActivationState.Exit.THROW) == returned) {
        all = tables.domain().join(all, exit.value);
      }
    }
    return all;
  }

  @Override
  public Map<Site, Value> computed() {
    Map<Site, Value> computed = new IdentityHashMap<>();
    for (ActivationState run : runs.values()) {
      if (!run.activation.isBuiltIn()) {
        List<Instruction> code = run.activation.function().code();
        for (int index = 0; index < code.size(); index++) {
          if (run.activation.reached().get(index)) {
            computed.merge(
                code.get(index).site(), run.values[run.ssa.written(index)], tables.domain()::join);
          }
        }
      }
    }
    return computed;
  }

  @Override
  public Map<String, Long> statistics() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("states", (long) nodes);
    counts.put("steps", steps);
    counts.put("stores", 1L);
    counts.put("pooledAddresses", (long) summaries.merged());
    return counts;
  }

  public void forEachWrite(Writer writer) {
    heap.forEachWrite(writer);
  }

  public Set<Address> summaryObjects() {
    return summaries.all();
  }

  @Override
  public boolean isNews(Address address, int version) {
    work++;
    Map<Address, Long> seen = lastSeen.computeIfAbsent(node, unused -> new HashMap<>());
    Address outermost = summaries.outermost(address);
    if (outermost != address && outermost.isTop() && seen.containsKey(outermost)) {
      return false;
    }
    Long now = heap.changes(address) + version;
    return !now.equals(seen.put(address, now));
  }
}
