package org.yoctocfa.analysis.internal.solver.persistent;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.solver.Collector;

/** A persistent store. An address that it lacks is either as it starts out, or not allocated. */
final class Memory {
  static final Memory EMPTY = new Memory(IntTrie.empty());

  private final IntTrie<AddressContents> contents;

  private Memory(IntTrie<AddressContents> contents) {
    this.contents = contents;
  }

  private Memory with(IntTrie<AddressContents> changed) {
    return changed == contents ? this : new Memory(changed);
  }

  @Nullable AddressContents get(int id) {
    return contents.get(id);
  }

  Memory put(AddressContents changed) {
    return with(contents.put(changed.address.id(), changed));
  }

  /** This very store if the other adds nothing. */
  Memory merge(Memory other, Merge widen) {
    return with(
        contents.merge(
            other.contents,
            (id, left, right) -> {
              if (left != null && right != null) {
                return left.merge(right, widen);
              }
              AddressContents one = Objects.requireNonNull(left == null ? right : left);
              return one.address.isPermanent()
                  ? one.merge(AddressContents.initial(one.address), widen)
                  : one;
            }));
  }

  /** The ids of its addresses. */
  BitSet addresses() {
    BitSet ids = new BitSet();
    contents.forEach((id, unused) -> ids.set(id));
    return ids;
  }

  /** Only what the roots and the library's objects reach, as far as the collector sees. */
  Memory collect(List<Address> roots, Collector collector) {
    List<Address> all = new ArrayList<>(roots);
    contents.forEach(
        (id, held) -> {
          if (held.address.isPermanent()) {
            all.add(held.address);
          }
        });
    Set<Address> live =
        collector.live(
            all,
            (address, action) -> {
              AddressContents held = contents.get(address.id());
              if (held != null) {
                held.forEachReference(action);
              }
            });
    IntTrie<AddressContents> kept = IntTrie.empty();
    for (Address address : live) {
      AddressContents held = contents.get(address.id());
      kept = held == null ? kept : kept.put(address.id(), held);
    }
    return new Memory(kept);
  }

  /** Each turn of unknown code leaves a mark on the unknown address, which is the first. */
  boolean followsUnknownCode() {
    AddressContents unknown = contents.get(0);
    return unknown != null && unknown.wasWritten(Key.CLOSED);
  }

  long shape() {
    return contents.hash(AddressContents::shape);
  }
}
