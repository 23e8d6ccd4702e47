package org.yoctocfa.bench.internal.rivals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.pcollections.IntTreePMap;
import org.yoctocfa.analysis.Store;
import org.yoctocfa.analysis.internal.solver.persistent.IntTrie;

/** The reads, writes and joins of stores under {@code --store flow}: IntTrie and pcollections. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class PersistentMaps {
  @Param("deepmerge")
  public String program;

  private StoreTraffic traffic;

  @Setup
  public void record() {
    traffic = new StoreTraffic(program, Store.FLOW);
  }

  @Benchmark
  public long ours() {
    List<IntTrie<Integer>> points =
        new ArrayList<>(Collections.nCopies(traffic.places.size(), IntTrie.empty()));
    IntTrie<Integer> store = IntTrie.empty();
    long sum = 0;
    int version = 0;
    for (StoreTraffic.Event event : traffic.events) {
      switch (event.kind()) {
        case READ -> sum += Objects.requireNonNullElse(store.get(event.address()), 0);
        case WRITE -> store = store.put(event.address(), ++version);
        case JOIN -> {
          IntTrie<Integer> old = points.get(event.place());
          store =
              old == IntTrie.<Integer>empty()
                  ? store
                  : old.merge(store, (key, a, b) -> later(a, b));
          points.set(event.place(), store);
        }
      }
    }
    return sum;
  }

  @Benchmark
  public long library() {
    List<IntTreePMap<Integer>> points =
        new ArrayList<>(Collections.nCopies(traffic.places.size(), IntTreePMap.empty()));
    IntTreePMap<Integer> store = IntTreePMap.empty();
    long sum = 0;
    int version = 0;
    for (StoreTraffic.Event event : traffic.events) {
      switch (event.kind()) {
        case READ -> sum += Objects.requireNonNullElse(store.get(event.address()), 0);
        case WRITE -> store = store.plus(event.address(), ++version);
        case JOIN -> {
          store = join(points.get(event.place()), store);
          points.set(event.place(), store);
        }
      }
    }
    return sum;
  }

  /** The library cannot tell which parts two maps share, so it must look at every entry. */
  @SuppressWarnings("ReferenceEquality")
  private static IntTreePMap<Integer> join(IntTreePMap<Integer> old, IntTreePMap<Integer> next) {
    IntTreePMap<Integer> joined = next;
    if (old != next) {
      for (Map.Entry<Integer, Integer> entry : old.entrySet()) {
        Integer other = next.get(entry.getKey());
        if (other == null || other < entry.getValue()) {
          joined = joined.plus(entry.getKey(), entry.getValue());
        }
      }
    }
    return joined;
  }

  private static Integer later(@Nullable Integer one, @Nullable Integer other) {
    return Objects.requireNonNull(one == null || (other != null && other > one) ? other : one);
  }
}
