package org.yoctocfa.analysis.internal.precision.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.Monitor;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.ForwardingState;
import org.yoctocfa.analysis.internal.semantics.Invocation;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.Rules;
import org.yoctocfa.analysis.internal.semantics.Sensitivity;
import org.yoctocfa.analysis.internal.solver.Engine;
import org.yoctocfa.analysis.internal.solver.global.Merging;
import org.yoctocfa.analysis.internal.solver.global.Summaries;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * Follows a program one step at a time, with an address for each object and a context for each
 * call, and so keeps exact what the program does deterministically. Nothing unknown is guessed:
 * where a step has several outcomes, all are followed and joined where they meet. What cannot be
 * followed so, such as a loop of unknown length, is handed to the global engine, which starts from
 * the exact store. The steps then go on from the store that it leaves.
 */
public final class ExactLoading extends ForwardingState implements Engine {
  /** The steps in all, after which the global engine takes the rest of the program. */
  private static final long MAX_STEPS = 1_500_000;

  /** The steps for one module, after which the global engine takes the loop or module in hand. */
  private static final long MAX_SCRIPT_STEPS = 400_000;

  /** The speculative work within one loop, after which the global engine takes the whole loop. */
  private static final long MAX_WORK_IN_LOOP = 20_000;

  /** A loop with shorter rounds is left to the global engine at once. */
  private static final int MIN_ROUND = 100;

  private static final int WORK_EARNED = 4;
  private static final int MAX_DEPTH = 1000;
  private static final int MAX_CALLEES = 4;
  private static final int STEPS_BETWEEN_CHECKS = 256;

  private final AnalysisTables tables;
  private final Domain domain;
  private final Handovers handovers;
  private final ExactStep step;
  private final List<ExactCall> stack = new ArrayList<>();
  private final Map<Site, Value> computed;
  private boolean stepping = true;
  private long steps;

  /** The steps on paths that a run need not take, and those of the global engine. */
  private long speculativeWork;

  private long certainWork;

  private Value returned = Value.BOTTOM;
  private Value thrown = Value.BOTTOM;

  // Both are set by run() before any step.
  @SuppressWarnings("NullAway.Init")
  private Rules rules;

  @SuppressWarnings("NullAway.Init")
  private Monitor monitor;

  private boolean stopped;

  public static ExactLoading of(AnalysisTables tables, Function<Summaries, Merging> mergings) {
    Map<Site, Value> computed = new IdentityHashMap<>();
    return new ExactLoading(
        tables,
        new ExactStep(tables, computed),
        new Handovers(tables, mergings, computed),
        computed);
  }

  private ExactLoading(
      AnalysisTables tables, ExactStep step, Handovers handovers, Map<Site, Value> computed) {
    super(step);
    this.tables = tables;
    this.domain = tables.domain();
    this.step = step;
    this.handovers = handovers;
    this.computed = computed;
  }

  /** Gives each call that is made exactly a context of its own. */
  public Sensitivity sensitivity(
      Sensitivity otherwise, Function<Invocation, List<Arguments>> cases) {
    return (call, enter) -> {
      if (!stepping) {
        otherwise.select(call, enter);
        return;
      }
      Site origin =
          call.purpose() == Invocation.Purpose.JOB ? call.function().context().origin() : origin();
      for (Arguments one : cases.apply(call)) {
        enter.accept(
            CallContext.INITIAL.exactCopy(call.function().code().isBuiltIn() ? origin : null), one);
      }
    };
  }

  /** How often the global engine has been started. */
  public int handovers() {
    return handovers.count();
  }

  @Override
  public boolean run(Rules transfer, Activation main, Arguments arguments, Monitor watcher) {
    rules = transfer;
    monitor = watcher;
    ExactCall program =
        new ExactCall(main, main.context().exactCopy(null), arguments, null, Resume.RESULT);
    program.pending.put(0, program.start(new ExactStore(domain.joining())));
    stack.add(program);
    while (!stack.isEmpty() && !stopped) {
      ExactCall call = stack.get(stack.size() - 1);
      if (call.pending.isEmpty()) {
        finish(stack.remove(stack.size() - 1));
      } else if (!handOverIfCostly(call) && !handOverIfEndless(call)) {
        follow(call);
      }
    }
    return !stopped;
  }

  /** Follows the first path of a call until it forks, calls, meets another or goes round a loop. */
  private void follow(ExactCall call) {
    Map.Entry<Integer, Path> first = Objects.requireNonNull(call.pending.pollFirstEntry());
    Path path = first.getValue();
    if (ExactCall.isWayBack(first.getKey())) {
      call.context = call.context.exactCopy(call.context.origin());
    } else if (call.control.isLoopHead(path.index)
        && call.control.outermostLoopAround(path.index) == path.index) {
      call.certainBeforeLoop = certainWork;
      call.workBeforeLoop = speculativeWork;
      call.fixpoint =
          call.activation.isBuiltIn() || outermostInLoop(call) != null
              ? null
              : new LoopFixpoint(call, path, tables);
    }
    if (call.control.isLoopHead(path.index)) {
      call.rounds.put(path.index, steps);
    }
    long before = steps;
    boolean speculative = call.speculative || call.hasForkedAfter(call.settled, null);
    do {
      step.begin(call, path);
      step.renewCell();
      activation().reached().set(index());
      rules.step();
      if (++steps % STEPS_BETWEEN_CHECKS == 0 && !proceeds(0)) {
        return;
      }
    } while (advance(call, path, step.end()));
    call.script.steps += steps - before;
    speculativeWork += speculative ? steps - before : 0;
    certainWork += speculative ? 0 : steps - before;
  }

  private boolean proceeds(long more) {
    stopped |=
        !monitor.proceed(steps + handovers.steps() + more, tables.facts().activations().size());
    return !stopped;
  }

  /** Acts on the outcomes of a step. True if the same path simply goes on. */
  private boolean advance(ExactCall call, Path path, List<ExactStep.Outcome> outcomes) {
    int from = path.index;
    if (outcomes.size() == 1 && outcomes.get(0).to > from) {
      ExactStep.Outcome only = outcomes.get(0);
      if (!call.control.isLoopHead(only.to)
          && (call.pending.isEmpty() || call.rank(from, only.to) < call.pending.firstKey())) {
        path.store = only.store;
        path.index = only.to;
        assign(call, from, only, path.registers);
        return true;
      }
    }
    int callees = 0;
    for (ExactStep.Outcome outcome : outcomes) {
      if (outcome.callee != null) {
        callees++;
        call.waiting = from;
        call.waitingRegisters = path.registers;
        outcome.callee.pending.put(0, outcome.callee.start(outcome.store));
        stack.add(outcome.callee);
      } else if (outcome.to < 0) {
        leave(call, outcome.to == ExactStep.Outcome.THROW, outcome.value, outcome.store);
      } else {
        Value[] registers = outcomes.size() == 1 ? path.registers : path.registers.clone();
        assign(call, from, outcome, registers);
        arrive(call, from, new Path(outcome.to, registers, outcome.store));
      }
    }
    for (int i = 1; i <= callees; i++) {
      ExactCall callee = stack.get(stack.size() - i);
      callee.afterFork = callees > 1 || call.hasForkedAfter(call.settled, null);
      callee.speculative = callee.script != callee && (call.speculative || callee.afterFork);
    }
    if (callees > MAX_CALLEES) {
      handOver(call, from, from, true);
    }
    return false;
  }

  private static void assign(
      ExactCall call, int index, ExactStep.Outcome outcome, Value[] registers) {
    if (outcome.target >= 0) {
      registers[outcome.target] = outcome.value;
    }
    List<Operand> tested = outcome.narrowed.isEmpty() ? List.of() : call.control.operands(index);
    for (int i = 0; i < tested.size(); i++) {
      if (tested.get(i) instanceof Operand.Register register) {
        registers[register.index()] = outcome.narrowed.get(i);
      }
    }
  }

  private void arrive(ExactCall call, int from, Path path) {
    int rank = call.rank(from, path.index);
    path.time = steps;
    call.pending.put(rank, path.joining(call.pending.get(rank), domain));
  }

  private void leave(ExactCall call, boolean throwing, Value value, ExactStore store) {
    Path path = new Path(0, new Value[] {value}, store);
    path.time = steps;
    if (call.caller == null) {
      returned = throwing ? returned : domain.join(returned, value);
      thrown = throwing ? domain.join(thrown, value) : thrown;
      call.returned = throwing ? call.returned : path;
    } else if (throwing) {
      call.thrown = path.joining(call.thrown, domain);
    } else {
      call.returned = path.joining(call.returned, domain);
    }
  }

  /** Gives the caller the results of a call whose paths have all ended. */
  private void finish(ExactCall call) {
    ExactCall caller = call.caller;
    for (Path end : Arrays.asList(call.thrown, call.returned)) {
      if (caller != null && end != null) {
        Path path = new Path(caller.waiting, caller.waitingRegisters.clone(), end.store);
        step.begin(caller, path);
        if (end == call.thrown) {
          step.raise(end.registers[0]);
        } else {
          rules.resume(call.resume, end.registers[0]);
        }
        int from = path.index;
        if (advance(caller, path, step.end())) {
          arrive(caller, from, path);
        }
      }
    }
  }

  /** A loop whose rounds cannot be counted, or a recursion whose depth cannot, would never end. */
  private boolean handOverIfEndless(ExactCall call) {
    Map.Entry<Integer, Path> first = Objects.requireNonNull(call.pending.firstEntry());
    int index = first.getValue().index;
    if (ExactCall.isWayBack(first.getKey())
        && call.hasForkedAfter(call.rounds.getOrDefault(index, -1L), first.getKey())) {
      if (!goRoundAgain(call, first.getKey(), first.getValue())) {
        handOver(call, index, call.control.lastJumpBackTo(index), true);
      }
      return true;
    } else if (first.getKey() == 0 && (call.depth > MAX_DEPTH || isSpeculativeRecursion(call))) {
      handOver(call, 0, Integer.MAX_VALUE, true);
      return true;
    }
    return false;
  }

  /** Ends a round of a loop of unknown length. False if the global engine must take it. */
  private boolean goRoundAgain(ExactCall call, int rank, Path wayBack) {
    LoopFixpoint loop = call.fixpoint;

    if (loop == null
        || loop.head != wayBack.index
        || steps - call.rounds.getOrDefault(loop.head, 0L) < MIN_ROUND
        || !loop.canGoOn(wayBack)) {
      return false;
    }
    call.pending.remove(rank);
    Path next = loop.next(wayBack);
    tables.facts().count("foldedRounds");
    if (next != null) {
      call.pending.put(rank, next);
      call.rounds.put(loop.head, steps);
      call.settled = steps;
      call.certainBeforeLoop = certainWork;
      call.workBeforeLoop = speculativeWork;
    }
    return true;
  }

  /**
   * Whether a call repeats one that it is within, and a run might have taken another way between
   * them.
   */
  private static boolean isSpeculativeRecursion(ExactCall call) {
    boolean forked = call.afterFork;
    for (ExactCall outer = call.caller; call.speculative && outer != null; outer = outer.caller) {
      if (forked
          && outer.activation.closure() == call.activation.closure()
          && outer.context.origin() == call.context.origin()) {
        return true;
      }
      forked |= outer.afterFork;
    }
    return false;
  }

  private boolean handOverIfCostly(ExactCall call) {
    if (steps > MAX_STEPS || tables.facts().hasCollapsed()) {
      handOver(stack.get(0), 0, Integer.MAX_VALUE, false);
      return true;
    }
    boolean tooLong = call.script.steps > MAX_SCRIPT_STEPS;
    ExactCall looping = tooLong || call.speculative ? outermostInLoop(call) : null;
    if (looping != null && (tooLong || allowance(looping) < 0)) {
      handOverLoop(looping);
    } else if (tooLong) {
      handOver(call.script, 0, Integer.MAX_VALUE, false);
    } else {
      return false;
    }
    call.script.steps = tooLong ? MAX_SCRIPT_STEPS / 2 : call.script.steps;
    return true;
  }

  /** The outermost of the callers, within the same script, that waits inside a loop. */
  private static @Nullable ExactCall outermostInLoop(ExactCall call) {
    ExactCall found = null;
    for (ExactCall outer = call.caller;
        outer != null && outer.script == call.script;
        outer = outer.caller) {
      found =
          !outer.rounds.isEmpty() && outer.control.outermostLoopAround(outer.waiting) >= 0
              ? outer
              : found;
    }
    return found;
  }

  /** The speculative work that a loop may still do. What it does for certain earns it more. */
  private long allowance(ExactCall looping) {
    return MAX_WORK_IN_LOOP
        + WORK_EARNED * (certainWork - looping.certainBeforeLoop)
        - (speculativeWork - looping.workBeforeLoop);
  }

  private void handOverLoop(ExactCall call) {
    int head = call.control.outermostLoopAround(call.waiting);
    handOver(call, head, call.control.lastJumpBackTo(head), false);
  }

  /**
   * Lets the global engine solve a stretch of a call, with the calls above it.
   *
   * @param small whether to take a loop around the call instead if that is much work, since the
   *     loop would have it done again
   */
  private void handOver(ExactCall call, int first, int last, boolean small) {
    ExactCall looping = small ? outermostInLoop(call) : null;
    long allowed = looping == null ? Long.MAX_VALUE : allowance(looping);
    List<ExactCall> calls = stack.subList(stack.lastIndexOf(call), stack.size());
    Handovers.Handover handover = handovers.start(calls, first, last);
    forwardTo(handover.engine());
    stepping = false;
    boolean takesAll = call.caller == null && first == 0 && last == Integer.MAX_VALUE;
    boolean solved =
        handover
            .engine()
            .solve(
                rules,
                (taken, activations) ->
                    proceeds(taken)
                        && taken < allowed
                        && (takesAll || !tables.facts().hasCollapsed()));
    stepping = true;
    forwardTo(step);
    speculativeWork += handovers.end(handover);

    if (!solved) {
      if (looping != null && !stopped && !tables.facts().hasCollapsed()) {
        handOverLoop(looping);
      }
      return;
    }
    calls.subList(1, calls.size()).clear();
    call.pending.values().removeIf(path -> path.index >= first && path.index <= last);
    call.context = call.context.exactCopy(call.context.origin());
    steps++;
    handovers.forEachExit(
        handover,
        call,
        path -> arrive(call, first, path),
        (throwing, path) -> leave(call, throwing, path.registers[0], path.store));
  }

  @Override
  public Value outcome(boolean normally) {
    return normally ? returned : thrown;
  }

  @Override
  public Map<Site, Value> computed() {
    return computed;
  }

  @Override
  public Map<String, Long> statistics() {
    Map<String, Long> counts = new LinkedHashMap<>(handovers.statistics());
    counts.merge("states", steps, Long::sum);
    counts.merge("steps", steps, Long::sum);
    counts.put("exactSteps", steps);
    counts.put("handovers", (long) handovers.count());
    return counts;
  }

  @Override
  public List<Address> members(Address summary) {
    return handovers.running().members(summary);
  }

  @Override
  public List<Address> membersOf(Address summary) {
    return handovers.membersOf(summary);
  }

  @Override
  public @Nullable Address summaryOf(Address member) {
    return handovers.summaryOf(member);
  }
}
