package org.yoctocfa.syntax.internal.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Definite assignment. The walk follows the order of evaluation, and each variable's {@link
 * Timeline} records when it surely had a value, so that a time is as good as a copy of the state.
 */
final class Assignments {
  private final List<Binding> assigned = new ArrayList<>();
  private int clock;
  private boolean reachable = true;

  int tick() {
    return ++clock;
  }

  void assume(Binding binding) {
    if (!binding.timeline.isOpen()) {
      binding.timeline.toggle(tick());
      assigned.add(binding);
    }
  }

  boolean isReachable() {
    return reachable;
  }

  void setReachable(boolean reachable) {
    this.reachable = reachable;
  }

  /** A meeting of paths that all start here. */
  Join join() {
    return new Join();
  }

  /** A way back to the present state, for after code that may not run. */
  Join here() {
    Join join = new Join();
    join.arrive();
    return join;
  }

  /** Knows what all the paths that arrived have assigned. */
  final class Join {
    private final int mark = assigned.size();
    private @Nullable List<Binding> common;

    void arrive() {
      if (!reachable) {
        return;
      }
      List<Binding> kept = new ArrayList<>(0);
      for (Binding binding : common == null ? assigned.subList(mark, assigned.size()) : common) {
        if (binding.timeline.isOpen()) {
          kept.add(binding);
        }
      }
      common = kept;
    }

    /** Goes on from the paths that arrived, and drops the present one. */
    void resume() {
      while (assigned.size() > mark) {
        assigned.remove(assigned.size() - 1).timeline.toggle(tick());
      }
      reachable = common != null;
      if (common != null) {
        for (Binding binding : common) {
          assume(binding);
        }
      }
    }

    /** Goes on from the paths that arrived and the present one. */
    void merge() {
      arrive();
      resume();
    }
  }
}
