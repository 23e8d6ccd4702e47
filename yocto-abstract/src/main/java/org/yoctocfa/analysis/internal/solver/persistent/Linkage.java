package org.yoctocfa.analysis.internal.solver.persistent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.solver.Collector;

/** What happens to the store at a call and at its return. */
final class Linkage {
  private final Addresses addresses;
  private final Merge widen;
  private final @Nullable Collector collector;

  /** Without a collector, a callee gets the whole store. */
  Linkage(Addresses addresses, Merge widen, @Nullable Collector collector) {
    this.addresses = addresses;
    this.widen = widen;
    this.collector = collector;
  }

  boolean collects() {
    return collector != null;
  }

  /** What a callee can reach of a store. */
  Memory lend(Memory memory, Activation callee, Arguments arguments) {
    return collector == null ? memory : memory.collect(roots(callee, arguments.all()), collector);
  }

  /** A caller's state without what neither it, nor its own callers, nor its callee can reach. */
  Snapshot collect(Summary summary, Snapshot snapshot, BitSet lent) {
    return collector == null
        ? snapshot
        : keep(
            snapshot,
            roots(summary.activation, Arrays.asList(snapshot.registers())),
            Snapshot.union(summary.borrowed, lent),
            collector);
  }

  /**
   * The state in which a callee ends, whose one register is the value: its frame is no root now.
   */
  Snapshot release(Summary summary, Snapshot exit) {
    if (collector == null) {
      return exit;
    }
    List<Address> roots = new ArrayList<>();
    AddressContents.references(exit.registers()[0], roots::add);
    return keep(exit, roots, summary.borrowed, collector);
  }

  private Snapshot keep(
      Snapshot snapshot, List<Address> roots, BitSet shared, Collector collector) {
    shared.stream().forEach(id -> roots.add(addresses.withId(id)));
    Memory kept = snapshot.memory().collect(roots, collector);
    BitSet touched = kept.addresses();
    touched.and(snapshot.touched());
    return new Snapshot(snapshot.registers(), kept, touched);
  }

  private static List<Address> roots(Activation activation, List<Value> values) {
    List<Address> roots = new ArrayList<>(activation.cells());
    if (activation.closure() != null) {
      roots.add(activation.closure());
    }
    for (Value value : values) {
      AddressContents.references(value, roots::add);
    }
    return roots;
  }

  /**
   * The caller's state with what the callee touched. The rest of the callee's store may be another
   * caller's, and is left behind.
   */
  Snapshot takeBack(Summary.Caller caller, Snapshot exit) {
    Memory memory = caller.snapshot.memory();
    BitSet touched = exit.touched();
    for (int id = touched.nextSetBit(0); id >= 0; id = touched.nextSetBit(id + 1)) {
      AddressContents theirs = Objects.requireNonNull(exit.memory().get(id));
      // What the callee could not see lives on beside what it has made at the same address.
      AddressContents hidden = caller.lent == null || caller.lent.get(id) ? null : memory.get(id);
      memory = memory.put(hidden == null ? theirs : hidden.plus(theirs, widen));
    }
    return new Snapshot(
        caller.snapshot.registers(), memory, Snapshot.union(caller.snapshot.touched(), touched));
  }
}
