package org.yoctocfa.bench.internal.measure;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.bench.internal.programs.BenchPrograms;
import org.yoctocfa.bench.internal.report.Measurement;
import org.yoctocfa.bench.internal.settings.Configurations;
import org.yoctocfa.bench.internal.settings.Settings;
import org.yoctocfa.syntax.Program;

/** Measures analyses: one run for their size and precision, then JMH for their cost. */
final class Analyses {
  static final String STATES = "states";
  static final String MILLIS = "ms";
  static final String ALLOCATED = "MB allocated";
  static final String RETAINED = "MB retained";

  private final Jmh jmh;
  private final String plugins;
  private final Duration timeout;

  Analyses(Settings settings, Jmh jmh) {
    this.jmh = jmh;
    this.plugins = settings.text("plugins", "");
    this.timeout = Duration.ofSeconds(settings.count("timeout", 30));
  }

  /** Refuses a wrong configuration before any time is spent. */
  List<String> checked(List<String> configurations) {
    configurations.forEach(configuration -> Configurations.analyzer(configuration, plugins));
    return configurations;
  }

  /** A row without figures says that the analysis ran out of time or memory. */
  Measurement measure(String name, Program program, String configuration, @Nullable CallEdges seen)
      throws RunnerException {
    Measurement row =
        new Measurement()
            .with("program", BenchPrograms.label(name))
            .with("configuration", configuration);
    long start = System.nanoTime();
    Measurement size = analyzeOnce(program, configuration, seen);
    double millis = (System.nanoTime() - start) / 1e6;
    if (size.number(STATES) != null) {
      Jmh.Cost cost =
          jmh.measure(
              Benchmarks.class,
              "analyze",
              Map.of("program", name, "configuration", configuration, "plugins", plugins),
              millis);
      row.with(MILLIS, cost.millis())
          .with("± ms", cost.errorMillis())
          .with("CPU ms", cost.cpuMillis())
          .with(ALLOCATED, cost.allocatedMegabytes());
    }
    return row.withAll(size);
  }

  private Measurement analyzeOnce(Program program, String configuration, @Nullable CallEdges seen) {
    Analyzer analyzer = Configurations.analyzer(configuration, plugins).withTimeout(timeout);
    Result[] held = new Result[1];
    try {
      held[0] = analyzer.analyze(program);
    } catch (OutOfMemoryError e) {
      return new Measurement().with("stopped", "out of memory");
    }
    if (!held[0].complete()) {
      return new Measurement().with("stopped", "after " + timeout.toSeconds() + " s");
    }
    Measurement facts = describe(held[0], seen);
    // What dropping the result frees is its size, whatever the analysis loaded on the way.
    long withResult = heapInUse();
    Arrays.fill(held, null);
    return new Measurement()
        .with(RETAINED, Math.max(0, withResult - heapInUse()) / 1e6)
        .withAll(facts);
  }

  private static Measurement describe(Result result, @Nullable CallEdges seen) {
    Measurement row =
        new Measurement()
            .with(STATES, result.statistics().get("states"))
            .with("merged", result.merged() ? "yes" : "no");
    if (seen != null) {
      CallEdges.Precision precision = CallEdges.claimedBy(result).against(seen);
      long possible =
          result.findings().stream()
              .filter(finding -> finding.certainty() == Finding.Certainty.POSSIBLE)
              .count();
      row.with("claimed / seen", precision.ratio())
          .with("missed", precision.missed())
          .with("possible findings", possible);
    }
    return row;
  }

  /** As the collector left it: the current usage would also count whole allocation buffers. */
  private static long heapInUse() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }
}
