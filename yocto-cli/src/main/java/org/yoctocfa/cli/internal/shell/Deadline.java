package org.yoctocfa.cli.internal.shell;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;

/**
 * {@code --timeout}: a time that all the phases of some work share. Memory is watched meanwhile.
 */
public final class Deadline {
  /** How long a phase may overrun, so that an analysis that stopped in time can still report. */
  private static final Duration GRACE = Duration.ofSeconds(4);

  private static final Duration TICK = Duration.ofMillis(100);
  private static final Duration NEVER = Duration.ofDays(36_500);

  private final long start = System.nanoTime();
  private final Duration limit;

  /** Starts the clock. */
  public Deadline(Optional<Duration> limit) {
    this.limit = limit.orElse(NEVER);
  }

  public Duration remaining() {
    Duration remaining = limit.minusNanos(System.nanoTime() - start);
    return remaining.isNegative() ? Duration.ZERO : remaining;
  }

  /** Does work that never looks at the clock, and leaves it behind when the time is up. */
  public <T> T enforce(Callable<T> work) {
    return await(work, remaining(), () -> {});
  }

  /** Does one phase, calling {@code tick} meanwhile. It is left behind if it overruns by much. */
  public <T> T supervise(Callable<T> work, Runnable tick) {
    return await(work, remaining().plus(GRACE), tick);
  }

  private <T> T await(Callable<T> work, Duration allowed, Runnable tick) {
    long begin = System.nanoTime();
    HeapWatch heap = new HeapWatch();
    Worker<T> worker = new Worker<>(work);
    try {
      do {
        Optional<T> result = worker.await(TICK);
        if (result.isPresent()) {
          return result.get();
        }
        heap.check();
        tick.run();
      } while (System.nanoTime() - begin < allowed.toNanos());
      throw reached();
    } finally {
      worker.abandon();
    }
  }

  /** The ending of work whose time is up. */
  public Stop reached() {
    String seconds = BigDecimal.valueOf(limit.toNanos(), 9).stripTrailingZeros().toPlainString();
    return Stop.limit("the time limit of " + seconds + " s was reached; --timeout raises it");
  }
}
