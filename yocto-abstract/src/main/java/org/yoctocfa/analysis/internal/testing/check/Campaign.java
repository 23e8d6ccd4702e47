package org.yoctocfa.analysis.internal.testing.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.analysis.kit.Violation;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.DeepStack;

/** Checks many programs on all cores, and stops at the first in their order that breaks. */
public final class Campaign {
  private static final Duration SHRINKING_TIME = Duration.ofSeconds(30);

  /** One program, and what to check it with. */
  public record Trial(Program program, Configuration configuration, Checker checker) {}

  private final int count;
  private final IntFunction<Trial> trials;
  private final Consumer<Soundness.Report> listener;
  private final Map<Integer, Verdict> ahead = new HashMap<>();
  private Soundness.Report report = new Soundness.Report(0, 0, 0, 0, Optional.empty());
  private final Unexercised unexercised = new Unexercised();
  private int next;
  private int counted;
  private boolean stopped;
  private @Nullable Breach culprit;
  private @Nullable Throwable failure;

  public Campaign(int count, IntFunction<Trial> trials, Consumer<Soundness.Report> listener) {
    this.count = count;
    this.trials = trials;
    this.listener = listener;
  }

  public Soundness.Report run() {
    List<Thread> workers = new ArrayList<>();
    for (int i = 0; i < Math.min(count, Runtime.getRuntime().availableProcessors()); i++) {
      Thread worker = new Thread(this::work, "yocto-check");
      worker.setDaemon(true);
      worker.start();
      workers.add(worker);
    }
    await(workers);
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    } else if (culprit == null) {
      return report;
    }
    Violation violation = shrunk(trials.apply(counted - 1), culprit);
    return new Soundness.Report(
        report.programs(),
        report.facts(),
        report.cutShort(),
        report.skipped(),
        Optional.of(violation),
        report.unexercised());
  }

  private void await(List<Thread> workers) {
    try {
      for (Thread worker : workers) {
        worker.join();
      }
    } catch (InterruptedException e) {
      workers.forEach(Thread::interrupt);
      Thread.currentThread().interrupt();
      throw new java.util.concurrent.CancellationException("the check was interrupted");
    }
  }

  private void work() {
    try {
      // One deep stack for all programs, or parsing and lowering would each start a thread.
      DeepStack.run(
          () -> {
            for (int index = take(); index >= 0; index = take()) {
              Trial trial = trials.apply(index);
              record(index, trial.checker.check(trial.program), trial.checker.parts());
            }
          });
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized int take() {
    return stopped || next == count || Thread.currentThread().isInterrupted() ? -1 : next++;
  }

  private synchronized void fail(Throwable thrown) {
    stopped = true;
    if (failure == null) {
      failure = thrown;
    }
  }

  /** Counts verdicts in the programs' order, so that the report does not depend on timing. */
  private synchronized void record(int index, Verdict verdict, Set<String> parts) {
    stopped |= verdict.breach() != null;
    ahead.put(index, verdict);
    while (culprit == null && ahead.containsKey(counted)) {
      Verdict due = Objects.requireNonNull(ahead.remove(counted++));
      culprit = due.breach();
      unexercised.add(parts, due.exercised());
      boolean skipped = due.extent() == Verdict.Extent.NOTHING;
      report =
          new Soundness.Report(
              report.programs() + (skipped ? 0 : 1),
              report.facts() + due.facts(),
              report.cutShort()
                  + (culprit == null && due.extent() == Verdict.Extent.PART_OF_RUN ? 1 : 0),
              report.skipped() + (skipped ? 1 : 0),
              Optional.empty(),
              unexercised.list());
    }
    listener.accept(report);
  }

  private static Violation shrunk(Trial trial, Breach original) {
    Program small = trial.checker.shrink(trial.program, SHRINKING_TIME);
    Breach again = trial.checker.check(small).breach();
    Breach breach = again == null ? original : again;
    return new Violation(
        trial.program,
        again == null ? trial.program : small,
        trial.configuration,
        breach.place(),
        breach.subject(),
        breach.observed(),
        breach.claimed());
  }
}
