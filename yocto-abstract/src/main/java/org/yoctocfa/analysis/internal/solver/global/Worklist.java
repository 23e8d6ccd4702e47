package org.yoctocfa.analysis.internal.solver.global;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The instructions to run. Within a frame they run in the order of the code. A frame that has run
 * often waits for those that have not, and so does an instruction that was costly last time. Each
 * then takes in many changes at once.
 */
final class Worklist {
  private static final int LEVELS = 32;

  /** The work that has waited equally well: frames, then exits, then single instructions. */
  private static final class Level {
    final Deque<ContextFrame> frames = new ArrayDeque<>();
    final Deque<ActivationState.Exit> exits = new ArrayDeque<>();
    final Deque<WorkItem> costly = new ArrayDeque<>();
  }

  /** Does one piece of work. */
  interface Worker {
    void step(WorkItem node);

    void publish(ActivationState.Exit exit);
  }

  private final Level[] levels = new Level[LEVELS];
  private int lowest = LEVELS;
  private @Nullable ContextFrame running;

  Worklist() {
    Arrays.setAll(levels, unused -> new Level());
  }

  void add(WorkItem node) {
    if (node.waiting) {
      return;
    }
    node.waiting = true;
    if (node.weight > 0) {
      level(levelOf(node.runs) + node.weight).costly.add(node);
      return;
    }
    ContextFrame frame = node.frame;
    frame.dirty.add(node);
    if (!frame.queued) {
      frame.queued = true;
      level(levelOf(frame.passes)).frames.add(frame);
    }
  }

  void add(ActivationState.Exit exit) {
    if (!exit.queued) {
      exit.queued = true;
      level(levelOf(exit.publications)).exits.add(exit);
    }
  }

  private static int levelOf(int runs) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(runs);
  }

  private Level level(int number) {
    int bounded = Math.min(number, LEVELS - 1);
    lowest = Math.min(lowest, bounded);
    return levels[bounded];
  }

  /** False if there is nothing left to do. */
  boolean doNext(Worker worker) {
    while (true) {
      WorkItem node = running == null ? null : running.dirty.poll();
      if (node != null) {
        run(node, worker);
        return true;
      } else if (running != null) {
        running.queued = false;
        running = null;
      }
      if (lowest == LEVELS) {
        return false;
      }
      Level level = levels[lowest];
      if (!level.frames.isEmpty()) {
        running = level.frames.remove();
        running.passes++;
      } else if (!level.exits.isEmpty()) {
        ActivationState.Exit exit = level.exits.remove();
        exit.queued = false;
        exit.publications++;
        worker.publish(exit);
        return true;
      } else if (!level.costly.isEmpty()) {
        run(level.costly.remove(), worker);
        return true;
      } else {
        lowest++;
      }
    }
  }

  private static void run(WorkItem node, Worker worker) {
    node.waiting = false;
    node.runs++;
    worker.step(node);
  }
}
