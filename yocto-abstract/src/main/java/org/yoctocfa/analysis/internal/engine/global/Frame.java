package org.yoctocfa.analysis.internal.engine.global;

import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.value.CallContext;

/** An activation's instructions in one of the contexts that it reaches. */
final class Frame {
  final Run run;
  final CallContext context;

  /** Null until the instruction is reached. */
  final @Nullable Node[] nodes;

  /** The nodes to run, the first in the code first. */
  final Queue<Node> dirty = new PriorityQueue<>(2);

  boolean queued;

  Frame(Run run, CallContext context) {
    this.run = run;
    this.context = context;
    this.nodes = new Node[run.activation.function().code().size()];
  }
}
