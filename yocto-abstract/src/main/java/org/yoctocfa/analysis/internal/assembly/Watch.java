package org.yoctocfa.analysis.internal.assembly;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.internal.Monitor;

/** Keeps one analysis within its limits, and tells its listener how far it has come. */
public final class Watch implements Monitor {
  /** Null stands for no limit, and for nobody. */
  public record Limits(
      @Nullable Duration timeout,
      @Nullable Consumer<Analyzer.Progress> listener,
      @Nullable BooleanSupplier cancelled,
      boolean stopsAtCollapse) {
    public static final Limits NONE = new Limits(null, null, null);

    public Limits(
        @Nullable Duration timeout,
        @Nullable Consumer<Analyzer.Progress> listener,
        @Nullable BooleanSupplier cancelled) {
      this(timeout, listener, cancelled, false);
    }
  }

  private final Limits limits;
  private final long start = System.nanoTime();

  public Watch(Limits limits) {
    this.limits = limits;
  }

  @Override
  public boolean proceed(long steps, int activations) {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    if (limits.listener != null) {
      limits.listener.accept(new Analyzer.Progress(steps, activations, elapsed));
    }
    boolean late = limits.timeout != null && elapsed.compareTo(limits.timeout) >= 0;
    boolean cancelled = limits.cancelled != null && limits.cancelled.getAsBoolean();
    return !late && !cancelled && !Thread.currentThread().isInterrupted();
  }

  @Override
  public boolean stopsAtCollapse() {
    return limits.stopsAtCollapse;
  }
}
