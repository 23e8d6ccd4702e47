package org.yoctocfa.analysis.internal.precision.exact;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.code.ControlFlow;
import org.yoctocfa.analysis.internal.solver.Notes;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;

/** One call in progress, with the paths through it that are still to be followed. */
final class ExactCall {
  final Activation activation;
  final ControlFlow control;
  final Arguments arguments;
  final @Nullable ExactCall caller;
  final Resume resume;
  final int depth;

  /** The call of the module that is loading, or of the program. */
  final ExactCall script;

  /** By {@link #rank}, so that all ways to an instruction are joined before it runs. */
  final NavigableMap<Integer, Path> pending = new TreeMap<>();

  final Map<Integer, Notes<Void>> notes = new HashMap<>(0);

  /** For the head of each loop, the step in which its latest round began. */
  final Map<Integer, Long> rounds = new HashMap<>(0);

  /** A new one for each round of a loop. */
  CallContext context;

  /** The instruction that waits for the calls above this one, and the registers before it. */
  int waiting;

  Value[] waitingRegisters = {};

  @Nullable Path returned;
  @Nullable Path thrown;

  /** Whether a run may take another way than the one to this call. */
  boolean speculative;

  /** Whether its caller had put aside another way when it made this call. */
  boolean afterFork;

  /** Of the loop in hand, if that is within no other. */
  @Nullable LoopFixpoint fixpoint;

  /**
   * The ways that were put aside up to this step have left such a loop, and make no step
   * speculative.
   */
  long settled = -1;

  /** The speculative work that had been done when its current outermost loop began. */
  long workBeforeLoop;

  long certainBeforeLoop;

  /** Of a script: the steps that were taken for it, and not for the modules that it loads. */
  long steps;

  ExactCall(
      Activation activation,
      CallContext context,
      Arguments arguments,
      @Nullable ExactCall caller,
      Resume resume) {
    this.activation = activation;
    this.control = activation.body().control();
    this.context = context;
    this.arguments = arguments;
    this.caller = caller;
    this.resume = resume;
    this.depth = caller == null ? 0 : caller.depth + 1;
    this.script =
        caller == null || activation.function().kind() == CoreFunction.Kind.SCRIPT
            ? this
            : caller.script;
  }

  Path start(ExactStore store) {
    Value[] registers = new Value[control.thrown() + 1];
    Arrays.fill(registers, Value.BOTTOM);
    return new Path(0, registers, store);
  }

  /** The order of the code, with the way back to the head of a loop just after the loop. */
  int rank(int from, int to) {
    return to <= from ? 2 * control.lastJumpBackTo(to) + 1 : 2 * to;
  }

  static boolean isWayBack(int rank) {
    return rank % 2 == 1;
  }

  /**
   * Whether a path other than one into a handler has been put aside, or has returned, after a step.
   */
  boolean hasForkedAfter(long time, @Nullable Integer except) {
    for (Map.Entry<Integer, Path> entry : pending.entrySet()) {
      Path path = entry.getValue();
      if (path.time > time
          && !entry.getKey().equals(except)
          && !(control.code().get(path.index) instanceof Instruction.Catch)) {
        return true;
      }
    }
    return returned != null && returned.time > time;
  }

  Notes<Void> notes(int index) {
    return notes.computeIfAbsent(index, unused -> new Notes<>());
  }
}
