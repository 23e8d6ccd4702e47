package org.yoctocfa.analysis.internal.solver.persistent;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.PriorityQueue;

/** What is left to do: results to hand to callers, and points whose snapshot has grown. */
final class Schedule {
  record Return(Summary.Exit exit, Summary.Caller caller) {}

  /** Callees before their callers, and within a function the order of the code. */
  private final PriorityQueue<Point> points =
      new PriorityQueue<>(
          (one, other) ->
              one.summary == other.summary
                  ? one.index == other.index ? one.id - other.id : one.index - other.index
                  : other.summary.id - one.summary.id);

  private final Deque<Return> returns = new ArrayDeque<>();

  void add(Point point) {
    if (!point.queued) {
      point.queued = true;
      points.add(point);
    }
  }

  void add(Summary.Exit exit, Collection<Summary.Caller> callers) {
    for (Summary.Caller caller : callers) {
      returns.add(new Return(exit, caller));
    }
  }

  void add(Collection<Summary.Exit> exits, Summary.Caller caller) {
    for (Summary.Exit exit : exits) {
      returns.add(new Return(exit, caller));
    }
  }

  boolean hasReturn() {
    return !returns.isEmpty();
  }

  Return nextReturn() {
    return returns.remove();
  }

  boolean hasPoint() {
    return !points.isEmpty();
  }

  Point nextPoint() {
    Point point = points.remove();
    point.queued = false;
    return point;
  }
}
