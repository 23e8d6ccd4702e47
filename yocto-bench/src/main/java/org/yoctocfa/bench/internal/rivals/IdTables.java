package org.yoctocfa.bench.internal.rivals;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.yoctocfa.analysis.Store;
import org.yoctocfa.analysis.internal.solver.global.IdTable;

/** Finds the table of each address that is read or written: IdTable and fastutil. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class IdTables {
  @Param("deepmerge")
  public String program;

  private int[] addresses;

  @Setup
  public void record() {
    addresses =
        new StoreTraffic(program, Store.GLOBAL)
            .events.stream()
                .filter(event -> event.kind() != StoreTraffic.Kind.JOIN)
                .mapToInt(StoreTraffic.Event::address)
                .toArray();
  }

  @Benchmark
  public long ours() {
    IdTable<String> table = new IdTable<>();
    for (int address : addresses) {
      if (table.get(address) == null) {
        table.put(address, program);
      }
    }
    return table.values().size();
  }

  @Benchmark
  public long library() {
    Int2ObjectOpenHashMap<String> table = new Int2ObjectOpenHashMap<>();
    for (int address : addresses) {
      if (table.get(address) == null) {
        table.put(address, program);
      }
    }
    return table.size();
  }
}
