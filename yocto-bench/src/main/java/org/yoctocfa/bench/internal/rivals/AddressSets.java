package org.yoctocfa.bench.internal.rivals;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.roaringbitmap.IntIterator;
import org.roaringbitmap.RoaringBitmap;
import org.yoctocfa.analysis.Store;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;

/**
 * Joins the sets that instructions give, and walks those that grow: AddressSet and RoaringBitmap.
 */
@State(Scope.Benchmark)
@SuppressWarnings({"NullAway.Init", "ReferenceEquality"})
public class AddressSets {
  @Param("deepmerge")
  public String program;

  private record Bitmaps(RoaringBitmap old, RoaringBitmap next) {}

  private List<StoreTraffic.Union> unions;
  private List<Bitmaps> bitmaps;

  @Setup
  public void record() {
    unions = new StoreTraffic(program, Store.GLOBAL).unions;
    Map<AddressSet, RoaringBitmap> same = new IdentityHashMap<>();
    bitmaps =
        unions.stream()
            .map(
                union ->
                    new Bitmaps(
                        same.computeIfAbsent(union.old(), AddressSets::bitmap),
                        same.computeIfAbsent(union.next(), AddressSets::bitmap)))
            .toList();
  }

  private static RoaringBitmap bitmap(AddressSet set) {
    return RoaringBitmap.bitmapOf(Stream.of(set.all()).mapToInt(Address::id).toArray());
  }

  @Benchmark
  public long ours() {
    long sum = 0;
    for (StoreTraffic.Union union : unions) {
      AddressSet all = union.old().union(union.next());
      if (all != union.old()) {
        for (Address address : all.all()) {
          sum += address.id();
        }
      }
    }
    return sum;
  }

  @Benchmark
  public long library() {
    long sum = 0;
    for (Bitmaps pair : bitmaps) {
      if (pair.old != pair.next && !pair.old.contains(pair.next)) {
        RoaringBitmap all =
            pair.next.contains(pair.old) ? pair.next : RoaringBitmap.or(pair.old, pair.next);
        for (IntIterator ids = all.getIntIterator(); ids.hasNext(); ) {
          sum += ids.next();
        }
      }
    }
    return sum;
  }
}
