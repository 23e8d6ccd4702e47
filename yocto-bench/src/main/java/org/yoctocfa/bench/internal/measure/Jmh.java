package org.yoctocfa.bench.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.yoctocfa.bench.internal.report.Results;
import org.yoctocfa.bench.internal.settings.BenchException;
import org.yoctocfa.bench.internal.settings.Settings;

/** Runs JMH on one case at a time, and gathers the results into one table. */
public final class Jmh {
  /**
   * The mean time of an operation, the half-width of its 99.9% interval, what it allocates, and the
   * first two again in processor time.
   */
  public record Cost(
      double millis,
      double errorMillis,
      double allocatedMegabytes,
      double cpuMillis,
      double cpuErrorMillis) {}

  private static final int ITERATIONS = 5;
  private static final double PATIENCE_MILLIS = 10_000;

  private final CommandLineOptions given;
  private final TimeValue iteration;
  private final Results results;
  private final List<RunResult> all = new ArrayList<>();

  /** Options in {@code bench.jmh} override the length of an iteration, and all else. */
  public Jmh(Settings settings, int iterationMillis, Results results) {
    try {
      given =
          new CommandLineOptions(
              Settings.split(settings.text("jmh", ""), " ").toArray(String[]::new));
    } catch (CommandLineOptionException e) {
      throw new BenchException("bench.jmh: " + e.getMessage());
    }
    this.iteration = TimeValue.milliseconds(iterationMillis);
    this.results = results;
  }

  /** Measures a method of {@link Benchmarks}. */
  Cost measure(String method, Map<String, String> parameters) throws RunnerException {
    return measure(Benchmarks.class, method, parameters, 0);
  }

  /** The same of any class, with fewer iterations if one operation is known to take seconds. */
  public Cost measure(
      Class<?> owner, String method, Map<String, String> parameters, double expectedMillis)
      throws RunnerException {
    int iterations = (int) Math.max(1, Math.min(ITERATIONS, PATIENCE_MILLIS / expectedMillis));
    results.progress(
        (owner == Benchmarks.class ? "" : owner.getSimpleName() + " ")
            + method
            + " "
            + String.join(" ", new TreeMap<>(parameters).values()));
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .parent(given)
            .include(owner.getName() + "\\." + method + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(given.getForkCount().orElse(1))
            .warmupIterations(given.getWarmupIterations().orElse(iterations))
            .warmupTime(given.getWarmupTime().orElse(iteration))
            .measurementIterations(given.getMeasurementIterations().orElse(iterations))
            .measurementTime(given.getMeasurementTime().orElse(iteration))
            .verbosity(given.verbosity().orElse(VerboseMode.SILENT))
            .addProfiler(AllocationProfiler.class)
            .addProfiler(CpuProfiler.class)
            .shouldFailOnError(true);
    parameters.forEach(options::param);
    RunResult run = new Runner(options.build()).runSingle();
    all.add(run);
    var allocated = run.getSecondaryResults().get(AllocationProfiler.LABEL);
    var cpu = Objects.requireNonNull(run.getSecondaryResults().get(CpuProfiler.LABEL));
    return new Cost(
        run.getPrimaryResult().getScore(),
        run.getPrimaryResult().getScoreError(),
        allocated == null ? Double.NaN : allocated.getScore() / 1e6,
        cpu.getScore(),
        cpu.getScoreError());
  }

  void printTable() {
    if (!all.isEmpty()) {
      results.out().println();
      ResultFormatFactory.getInstance(ResultFormatType.TEXT, results.out()).writeOut(all);
    }
  }
}
