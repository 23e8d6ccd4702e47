package org.yoctocfa.analysis.internal.solver.global;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The instructions to run. Within a frame they run in the order of the code. One that was costly
 * last time waits until all cheaper work is done, so that it takes in many changes at once.
 */
final class Worklist {
  private final Deque<ContextFrame> frames = new ArrayDeque<>();

  /** By {@link WorkItem#weight}, from 1. */
  private final List<Deque<WorkItem>> costly = new ArrayList<>();

  void add(WorkItem node) {
    if (node.waiting) {
      return;
    }
    node.waiting = true;
    if (node.weight > 0) {
      addCostly(node);
      return;
    }
    ContextFrame frame = node.frame;
    frame.dirty.add(node);
    if (!frame.queued) {
      frame.queued = true;
      frames.addLast(frame);
    }
  }

  private void addCostly(WorkItem node) {
    while (costly.size() < node.weight) {
      costly.add(new ArrayDeque<>());
    }
    costly.get(node.weight - 1).add(node);
  }

  @Nullable WorkItem nextCheap() {
    while (!frames.isEmpty()) {
      WorkItem node = frames.getFirst().dirty.poll();
      if (node != null) {
        node.waiting = false;
        return node;
      }
      frames.removeFirst().queued = false;
    }
    return null;
  }

  @Nullable WorkItem nextCostly() {
    for (Deque<WorkItem> nodes : costly) {
      WorkItem node = nodes.poll();
      if (node != null) {
        node.waiting = false;
        return node;
      }
    }
    return null;
  }
}
