package org.yoctocfa.analysis.internal.solver.global;

import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.CallContext;

/** An activation's instructions in one of the contexts that it reaches. */
final class ContextFrame {
  final ActivationState run;
  final CallContext context;

  /** Null until the instruction is reached. */
  final @Nullable WorkItem[] nodes;

  /** The nodes to run, the first in the code first. */
  final Queue<WorkItem> dirty = new PriorityQueue<>(2);

  int passes;
  boolean queued;

  ContextFrame(ActivationState run, CallContext context) {
    this.run = run;
    this.context = context;
    this.nodes = new WorkItem[run.activation.function().code().size()];
  }
}
