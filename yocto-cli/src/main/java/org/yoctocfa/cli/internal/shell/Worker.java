package org.yoctocfa.cli.internal.shell;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Work on a thread with a deep stack, which can be left behind when its time is up. */
public final class Worker<T> {
  private static final long STACK_BYTES = 512L << 20;

  private final FutureTask<T> task;

  /** Starts the work. */
  public Worker(Callable<T> work) {
    task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "yocto", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  /** Waits for the result, and throws what the work threw. */
  public T await() {
    return await(Duration.ofNanos(Long.MAX_VALUE)).orElseThrow();
  }

  /** The same, but empty if the work is still going after this time. */
  public Optional<T> await(Duration time) {
    try {
      return Optional.of(task.get(time.toNanos(), TimeUnit.NANOSECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      abandon();
      Thread.currentThread().interrupt();
      throw Stop.limit("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e.getCause());
    }
  }

  /** Interrupts the work and stops caring about it. */
  public void abandon() {
    task.cancel(true);
  }
}
