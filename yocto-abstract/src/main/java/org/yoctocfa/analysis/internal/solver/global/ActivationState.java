package org.yoctocfa.analysis.internal.solver.global;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.code.Ssa;
import org.yoctocfa.analysis.internal.solver.Notes;

/** What is known of one activation: its arguments, a value for each SSA name, and its results. */
final class ActivationState {
  /** An instruction that waits for this activation. */
  static final class Caller {
    final WorkItem node;
    final Resume resume;

    Caller(WorkItem node, Resume resume) {
      this.node = node;
      this.resume = resume;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Caller caller && node == caller.node && resume.equals(caller.resume);
    }

    @Override
    public int hashCode() {
      return node.id * 31 + resume.hashCode();
    }
  }

  /** One way out: a return instruction, or any throw, in a context. */
  static final class Exit {
    static final int THROW = -1;

    final ActivationState run;
    final CallContext context;
    final int index;
    Value value = Value.BOTTOM;
    int publications;
    boolean queued;

    Exit(ActivationState run, CallContext context, int index) {
      this.run = run;
      this.context = context;
      this.index = index;
    }
  }

  final Activation activation;
  final Ssa ssa;
  final Value[] values;
  final List<ContextFrame> frames = new ArrayList<>(1);
  final List<Exit> exits = new ArrayList<>(2);
  final Set<Caller> callers = new LinkedHashSet<>(2);
  Arguments arguments;
  private @Nullable Map<Integer, Notes<WorkItem>> notes;

  ActivationState(Activation activation, Arguments arguments) {
    this.activation = activation;
    this.arguments = arguments;
    this.ssa = activation.body().ssa();
    this.values = new Value[ssa.names()];
    Arrays.fill(values, Value.BOTTOM);
  }

  /** Says what the registers hold before an instruction, on a path that was followed elsewhere. */
  void seed(int index, Value[] registers, Merge join) {
    int[] names = ssa.namesBefore(index);
    BitSet live = activation.body().liveness().before(index);
    for (int r = live.nextSetBit(0); r >= 0; r = live.nextSetBit(r + 1)) {
      // After a way round a loop, the same value is read under the names that it had before a test.
      Deque<Integer> unseeded = new ArrayDeque<>(List.of(names[r]));
      BitSet seeded = new BitSet();
      while (!unseeded.isEmpty()) {
        int name = unseeded.pop();
        if (name != Ssa.UNSET && !seeded.get(name) && ssa.root(name) == ssa.root(names[r])) {
          seeded.set(name);
          values[name] = join.apply(values[name], registers[r]);
          unseeded.addAll(ssa.sources(name));
        }
      }
    }
  }

  ContextFrame frame(CallContext context) {
    for (ContextFrame frame : frames) {
      if (frame.context == context) {
        return frame;
      }
    }
    ContextFrame frame = new ContextFrame(this, context);
    frames.add(frame);
    return frame;
  }

  Exit exit(CallContext context, int index) {
    for (Exit exit : exits) {
      if (exit.context == context && exit.index == index) {
        return exit;
      }
    }
    Exit exit = new Exit(this, context, index);
    exits.add(exit);
    return exit;
  }

  Notes<WorkItem> notes(int index) {
    if (notes == null) {
      notes = new HashMap<>(4);
    }
    return notes.computeIfAbsent(index, unused -> new Notes<>());
  }

  Map<Integer, Notes<WorkItem>> allNotes() {
    return notes == null ? Map.of() : notes;
  }
}
