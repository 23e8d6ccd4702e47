package org.yoctocfa.bench.internal.measure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.profile.ProfilerException;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;

/** JMH's GC profiler with only the bytes allocated for each operation, to keep its table short. */
public final class AllocationProfiler extends GCProfiler {
  static final String LABEL = "gc.alloc.rate.norm";

  public AllocationProfiler() throws ProfilerException {
    super("");
  }

  @Override
  @SuppressWarnings("rawtypes") // As in the method that it overrides.
  public Collection<? extends Result> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    List<Result> kept = new ArrayList<>(super.afterIteration(benchmark, iteration, result));
    kept.removeIf(measured -> !measured.getLabel().equals(LABEL));
    return kept;
  }
}
