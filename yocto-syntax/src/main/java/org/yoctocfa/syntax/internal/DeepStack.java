package org.yoctocfa.syntax.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs passes that recurse on a program's depth on a thread whose stack is big enough for it. */
public final class DeepStack {
  /** Address space only: the system backs just the pages that are touched. */
  private static final long BYTES = 1L << 30;

  private DeepStack() {}

  /**
   * Returns what the task returns, or throws what it throws. A task that is already on a deep stack
   * runs in place. An interrupt of the caller is handed on to the task.
   */
  public static <T extends @Nullable Object> T call(Supplier<T> task) {
    if (Thread.currentThread() instanceof Worker) {
      return task.get();
    }
    Worker<T> worker = new Worker<>(task);
    worker.start();
    boolean interrupted = false;
    while (worker.isAlive()) {
      try {
        worker.join();
      } catch (InterruptedException e) {
        interrupted = true;
        worker.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return worker.outcome();
  }

  /** As {@link #call}, for a task without a result. */
  public static void run(Runnable task) {
    call(
        () -> {
          task.run();
          return true;
        });
  }

  private static final class Worker<T extends @Nullable Object> extends Thread {
    private final Supplier<T> task;
    private final List<T> result = new ArrayList<>(1);
    private @Nullable Throwable failure;

    Worker(Supplier<T> task) {
      super(null, null, "yocto-deep-stack", BYTES);
      this.task = task;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        result.add(task.get());
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }

    T outcome() {
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure instanceof Error error) {
        throw error;
      }
      return result.get(0);
    }
  }
}
