package org.yoctocfa.analysis.internal.solver.persistent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.StateGraph;
import org.yoctocfa.analysis.internal.Monitor;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Case;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.Rules;
import org.yoctocfa.analysis.internal.semantics.code.FunctionBody;
import org.yoctocfa.analysis.internal.solver.Collector;
import org.yoctocfa.analysis.internal.solver.Engine;
import org.yoctocfa.analysis.internal.solver.Notes;
import org.yoctocfa.analysis.internal.solver.persistent.Summary.Caller;
import org.yoctocfa.analysis.internal.solver.persistent.Summary.Exit;
import org.yoctocfa.analysis.internal.solver.persistent.Summary.Slot;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * The {@code flow} and {@code state} engines, which differ only in what they join. Flow joins all
 * that comes to a point in a context. State joins only what differs in numbers and strings alone.
 */
public final class PersistentEngine implements Engine {
  private static final int STEPS_BETWEEN_CHECKS = 256;

  private final AnalysisTables tables;
  private final Domain domain;
  private final boolean byState;
  private final Linkage linkage;
  private final Map<List<Object>, Summary> summaries = new LinkedHashMap<>();
  private final List<Point> points = new ArrayList<>();
  private final Schedule schedule = new Schedule();
  private final Map<List<Object>, Notes<Point>> notes = new HashMap<>();
  private final Map<Address, AddressContents> untouched = new HashMap<>();
  private final Map<Site, Value> computed = new IdentityHashMap<>();
  private long steps;

  // These are set by run() before any step. The point is the last one on the way here.
  @SuppressWarnings("NullAway.Init")
  private Point point;

  @SuppressWarnings("NullAway.Init")
  private CallContext context;

  @SuppressWarnings("NullAway.Init")
  private Snapshot now;

  private int index;

  /** The callee's last point, while its result is being delivered. */
  private @Nullable Point returning;

  /** The state in which the next instruction runs, if it needs no point of its own. */
  private @Nullable Snapshot following;

  public PersistentEngine(AnalysisTables tables, boolean byState, @Nullable Collector collector) {
    this.tables = tables;
    this.domain = tables.domain();
    this.byState = byState;
    this.linkage = new Linkage(tables.addresses(), domain.widening(), collector);
  }

  @Override
  public boolean run(Rules transfer, Activation main, Arguments arguments, Monitor monitor) {
    enter(main, arguments, Memory.EMPTY);
    while (true) {
      if (following != null) {
        now = following;
        index++;
        step(transfer);
      } else if (schedule.hasReturn()) {
        Schedule.Return next = schedule.nextReturn();
        deliver(next.exit(), next.caller(), transfer);
      } else if (schedule.hasPoint()) {
        point = schedule.nextPoint();
        index = point.index;
        context = point.context;
        now = point.snapshot;
        step(transfer);
      } else {
        return true;
      }
      if (++steps % STEPS_BETWEEN_CHECKS == 0 && !monitor.proceed(steps, summaries.size())) {
        return false;
      }
    }
  }

  private void step(Rules transfer) {
    following = null;
    returning = null;
    activation().reached().set(index());
    transfer.step();
  }

  @Override
  public Activation activation() {
    return point.summary.activation;
  }

  @Override
  public CallContext context() {
    return context;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public Value register(int register) {
    return now.registers()[register];
  }

  @Override
  public Arguments arguments() {
    return point.summary.arguments;
  }

  private FunctionBody body() {
    return activation().body();
  }

  @Override
  public void proceed(Value result) {
    Instruction instruction = body().at(index);
    Operand.Register target = instruction.target();
    if (target != null && !activation().isBuiltIn()) {
      computed.merge(instruction.site(), result, domain::join);
    }
    goTo(
        body().control().successors(index)[0],
        target == null ? now : now.with(target.index(), result));
  }

  @Override
  public void branch(boolean outcome, List<Value> narrowed) {
    List<Operand> tested = body().control().operands(index);
    Snapshot next = now;
    for (int i = 0; i < tested.size(); i++) {
      if (tested.get(i) instanceof Operand.Register register) {
        next = next.with(register.index(), narrowed.get(i));
      }
    }
    goTo(body().control().successors(index)[outcome ? 0 : 1], next);
  }

  private void goTo(int target, Snapshot next) {
    if (returning != null
        || following != null
        || body().control().isTarget(target)
        || target != index + 1) {
      Point reached = arrive(point.summary, target, context, next);
      (returning == null ? point : returning).successors.add(reached.id);
    } else {
      following = next;
    }
  }

  /**
   * What tells states apart. Those after a turn of unknown code are joined: it may do anything in
   * any order, so there would be one for each subset of its effects.
   */
  private long shapeOf(Snapshot snapshot) {
    return byState && !snapshot.memory().followsUnknownCode() ? snapshot.shape() : 0;
  }

  private Point arrive(Summary summary, int target, CallContext in, Snapshot whole) {
    FunctionBody body = summary.activation.body();
    Snapshot next = whole.keeping(body.liveness().before(target));
    Slot slot = new Slot(target, in, shapeOf(next));
    Point reached = summary.points.get(slot);
    if (reached == null) {
      reached = new Point(points.size(), summary, target, in, next);
      points.add(reached);
      summary.points.put(slot, reached);
      schedule.add(reached);
    } else {
      Merge merge = body.control().isLoopHead(target) ? domain.widening() : domain.joining();
      Snapshot old = reached.snapshot;
      reached.snapshot = old.merge(next, merge, domain.widening());
      if (reached.snapshot != old) {
        schedule.add(reached);
      }
    }
    return reached;
  }

  @Override
  public void leave(Value result) {
    exit(index, result);
  }

  @Override
  public void raise(Value exception) {
    int handler = body().control().handler(index);
    if (handler < 0) {
      exit(Exit.THROW, exception);
    } else {
      goTo(handler, now.with(body().control().thrown(), exception));
    }
  }

  private void exit(int way, Value value) {
    Summary summary = point.summary;
    Snapshot last =
        linkage.release(summary, new Snapshot(new Value[] {value}, now.memory(), now.touched()));
    Slot slot = new Slot(way, context, shapeOf(last));
    Exit exit = summary.exits.get(slot);
    Snapshot old = exit == null ? null : exit.snapshot;
    if (exit == null) {
      exit = new Exit(point, way, context, last);
      summary.exits.put(slot, exit);
    } else {
      exit.snapshot = exit.snapshot.merge(last, domain.widening(), domain.widening());
    }
    if (exit.snapshot != old) {
      schedule.add(exit, summary.callers.values());
    }
  }

  @Override
  public boolean invoke(Activation callee, Arguments arguments, Resume resume) {
    Memory lent = linkage.lend(now.memory(), callee, arguments);
    BitSet lentIds = linkage.collects() ? lent.addresses() : new BitSet();
    Point entry = enter(callee, arguments, lent);
    point.successors.add(entry.id);
    Summary summary = entry.summary;
    if (!Snapshot.union(summary.borrowed, lentIds).equals(summary.borrowed)) {
      summary.borrowed.or(lentIds);
      summary.points.values().forEach(schedule::add);
    }
    Snapshot waiting = linkage.collect(point.summary, now.keeping(liveAfterCall()), lentIds);
    Slot slot = new Slot(index, context, shapeOf(waiting));
    List<Object> identity = List.of(point.summary, slot, resume, lentIds);
    Caller caller = summary.callers.get(identity);
    Snapshot old = caller == null ? null : caller.snapshot;
    if (caller == null) {
      caller = new Caller(point, index, context, resume, waiting);
      caller.lent = linkage.collects() ? lentIds : null;
      summary.callers.put(identity, caller);
    } else {
      caller.snapshot = caller.snapshot.merge(waiting, domain.joining(), domain.widening());
    }
    if (caller.snapshot != old) {
      schedule.add(summary.exits.values(), caller);
    }
    return old == null;
  }

  private BitSet liveAfterCall() {
    BitSet live = (BitSet) body().liveness().before(index + 1).clone();
    Operand.Register target = body().at(index).target();
    if (target != null) {
      live.clear(target.index());
    }
    int handler = body().control().handler(index);
    if (handler >= 0) {
      live.or(body().liveness().before(handler));
    }
    return live;
  }

  private Point enter(Activation callee, Arguments arguments, Memory memory) {
    long shape = byState ? Snapshot.shape(arguments.all(), memory) : 0;
    Summary summary =
        summaries.computeIfAbsent(
            List.of(callee, shape), unused -> new Summary(summaries.size(), callee, arguments));
    Value[] registers = new Value[callee.function().registers() + 1];
    Arrays.fill(registers, Value.BOTTOM);
    Point entry =
        arrive(summary, 0, callee.context(), new Snapshot(registers, memory, new BitSet()));
    Arguments old = summary.arguments;
    summary.arguments = old.merge(arguments, domain.widening());
    if (summary.arguments != old) {
      schedule.add(entry);
    }
    return entry;
  }

  private void deliver(Exit exit, Caller caller, Rules transfer) {
    point = caller.from;
    index = caller.index;
    context =
        tables
            .contexts()
            .afterReturn(
                activation(),
                caller.context,
                exit.from.summary.activation,
                exit.context,
                exit.index);
    now = linkage.takeBack(caller, exit.snapshot);
    returning = exit.from;
    Value value = exit.snapshot.registers()[0];
    if (exit.index == Exit.THROW) {
      raise(value);
    } else {
      transfer.resume(caller.resume, value);
    }
  }

  /** Null if nothing lives there on the way that led here. */
  private @Nullable AddressContents contents(Address address) {
    AddressContents held = now.memory().get(address.id());
    return held != null || !address.isPermanent()
        ? held
        : untouched.computeIfAbsent(address, AddressContents::initial);
  }

  @Override
  public void allocate(Address address) {
    AddressContents old = contents(address);
    AddressContents fresh = untouched.computeIfAbsent(address, AddressContents::initial);
    now = now.with(old == null ? fresh : old.plus(fresh, domain.widening()));
  }

  @Override
  public Property read(Address address, Key key) {
    AddressContents held = contents(address);
    return held == null ? Property.NONE : held.read(key, domain.joining());
  }

  @Override
  public void write(Address address, Key key, Property property, boolean certain) {
    AddressContents held = contents(address);
    if (held != null) {
      now = now.with(held.write(key, property, certain, domain.widening()));
    }
  }

  @Override
  public Collection<Key> keys(Address address) {
    AddressContents held = contents(address);
    return held == null ? List.of() : held.keys();
  }

  private Notes<Point> notesAt(int instruction) {
    return notes.computeIfAbsent(List.of(activation(), instruction), unused -> new Notes<>());
  }

  @Override
  public void note(Case name, Value value) {
    notesAt(index).add(name, value, domain.widening()).forEach(schedule::add);
  }

  @Override
  public Map<Case, Value> notes(int instruction) {
    return notesAt(instruction).read(point);
  }

  @Override
  public Value outcome(boolean returned) {
    Value all = Value.BOTTOM;
    for (Exit exit : points.get(0).summary.exits.values()) {
      if ((exit.index != Exit.THROW) == returned) {
        all = domain.join(all, exit.snapshot.registers()[0]);
      }
    }
    return all;
  }

  @Override
  public Map<Site, Value> computed() {
    return computed;
  }

  @Override
  public Map<String, Long> statistics() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("states", (long) points.size());
    counts.put("steps", steps);
    counts.put("stores", (long) points.size());
    return counts;
  }

  @Override
  public Optional<StateGraph> stateGraph() {
    return byState ? Optional.of(StateGraphs.of(points)) : Optional.empty();
  }
}
