package org.yoctocfa.bench.internal.rivals;

import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.yoctocfa.analysis.Store;
import org.yoctocfa.analysis.internal.solver.global.Readers;
import org.yoctocfa.analysis.internal.solver.global.WorkItem;

/** Notes who reads each cell of the global store: Readers and fastutil. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway") // No item is run, so none needs a frame.
public class ReaderSets {
  @Param("deepmerge")
  public String program;

  private int cells;
  private List<StoreTraffic.Event> reads;
  private List<WorkItem> items;

  @Setup
  public void record() {
    StoreTraffic traffic = new StoreTraffic(program, Store.GLOBAL);
    cells = traffic.cells.size();
    reads =
        traffic.events.stream().filter(event -> event.kind() == StoreTraffic.Kind.READ).toList();
    items =
        IntStream.range(0, traffic.places.size())
            .mapToObj(id -> new WorkItem(id, null, 0))
            .toList();
  }

  @Benchmark
  public long ours() {
    List<Readers> sets = Stream.generate(Readers::new).limit(cells).toList();
    for (StoreTraffic.Event read : reads) {
      sets.get(read.cell()).add(items.get(read.place()));
    }
    return sets.stream().mapToLong(Readers::readerCount).sum();
  }

  @Benchmark
  public long library() {
    List<ObjectOpenHashSet<WorkItem>> sets =
        Stream.generate(() -> new ObjectOpenHashSet<WorkItem>(2)).limit(cells).toList();
    for (StoreTraffic.Event read : reads) {
      sets.get(read.cell()).add(items.get(read.place()));
    }
    return sets.stream().mapToLong(ObjectOpenHashSet::size).sum();
  }
}
