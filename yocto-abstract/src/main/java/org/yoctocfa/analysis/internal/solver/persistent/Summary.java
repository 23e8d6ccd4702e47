package org.yoctocfa.analysis.internal.solver.persistent;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Resume;

/** An activation with one entry state: who waits for it, and how it may end. */
final class Summary {
  /** What tells points, exits and callers of one summary apart. */
  record Slot(int index, CallContext context, long shape) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Slot slot
          && index == slot.index
          && context == slot.context
          && shape == slot.shape;
    }

    @Override
    public int hashCode() {
      return (index * 31 + context.hashCode()) * 31 + Long.hashCode(shape);
    }
  }

  /** An instruction that waits, with its state at the call. */
  static final class Caller {
    final Point from;
    final int index;
    final CallContext context;
    final Resume resume;
    Snapshot snapshot;

    /** If the callee was given only part of the store: the ids of that part. */
    @Nullable BitSet lent;

    Caller(Point from, int index, CallContext context, Resume resume, Snapshot snapshot) {
      this.from = from;
      this.index = index;
      this.context = context;
      this.resume = resume;
      this.snapshot = snapshot;
    }
  }

  /** A return instruction, or any throw. The snapshot's one register is the value. */
  static final class Exit {
    static final int THROW = -1;

    final Point from;
    final int index;
    final CallContext context;
    Snapshot snapshot;
    boolean queued;

    Exit(Point from, int index, CallContext context, Snapshot snapshot) {
      this.from = from;
      this.index = index;
      this.context = context;
      this.snapshot = snapshot;
    }
  }

  final int id;
  final Activation activation;
  final Map<Slot, Point> points = new HashMap<>();
  final Map<Slot, Exit> exits = new LinkedHashMap<>();
  final Map<List<Object>, Caller> callers = new LinkedHashMap<>();
  Arguments arguments;

  /** The ids of the addresses that it was given, which its callers may still need. */
  final BitSet borrowed = new BitSet();

  Summary(int id, Activation activation, Arguments arguments) {
    this.id = id;
    this.activation = activation;
    this.arguments = arguments;
  }
}
