package org.yoctocfa.analysis.internal.solver.persistent;

import java.util.LinkedHashSet;
import java.util.Set;
import org.yoctocfa.analysis.internal.domain.CallContext;

/** A place where snapshots are joined: a function's start, a jump's target, or after a call. */
final class Point {
  final int id;
  final Summary summary;
  final int index;
  final CallContext context;
  Snapshot snapshot;
  boolean queued;

  /** The ids of the points that it leads to. */
  final Set<Integer> successors = new LinkedHashSet<>(2);

  Point(int id, Summary summary, int index, CallContext context, Snapshot snapshot) {
    this.id = id;
    this.summary = summary;
    this.index = index;
    this.context = context;
    this.snapshot = snapshot;
  }
}
