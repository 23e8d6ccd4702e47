package org.yoctocfa.analysis.internal.solver.global;

import org.jspecify.annotations.Nullable;

/** One instruction in one frame: the unit of work. */
public final class WorkItem implements Comparable<WorkItem> {
  final int id;
  final ContextFrame frame;
  final int index;

  /** The order of magnitude of the work that it took last time: 0 for most. */
  int weight;

  int runs;
  boolean waiting;

  public WorkItem(int id, ContextFrame frame, int index) {
    this.id = id;
    this.frame = frame;
    this.index = index;
  }

  @Override
  public int compareTo(WorkItem other) {
    return index == other.index ? id - other.id : index - other.index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return id;
  }
}
