package org.yoctocfa.analysis.internal.engine.global;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.value.Address;
import org.yoctocfa.analysis.internal.value.Domain;
import org.yoctocfa.analysis.internal.value.Key;
import org.yoctocfa.analysis.internal.value.Property;

/**
 * The one store. A pool is read as the join of its members, and each member is read with all that
 * was written through its pool.
 */
final class Heap {
  private final Domain domain;
  private final Pools pools;
  private final Worklist worklist;
  private final List<@Nullable Table> tables = new ArrayList<>();
  private final Map<Address, Table> writtenThrough = new HashMap<>();

  Heap(Domain domain, Pools pools, Worklist worklist) {
    this.domain = domain;
    this.pools = pools;
    this.worklist = worklist;
  }

  private Table table(Address address) {
    while (tables.size() <= address.id()) {
      tables.add(null);
    }
    Table table = tables.get(address.id());
    if (table == null) {
      table = new Table(address, pools.widening(), worklist);
      tables.set(address.id(), table);
    }
    return table;
  }

  private Table writtenThrough(Address pool) {
    Table table = writtenThrough.get(pool);
    if (table == null) {
      table = new Table(null, pools.widening(), worklist);
      writtenThrough.put(pool, table);
    }
    return table;
  }

  Property read(Address address, Key key, Node reader) {
    Property all = table(address).read(key, reader);
    for (Address pool = pools.of(address); pool != null; pool = pools.of(pool)) {
      all = all.merge(writtenThrough(pool).read(key, reader), domain.joining());
    }
    return all;
  }

  Collection<Key> keys(Address address, Node reader) {
    List<Key> keys = table(address).keys(reader);
    for (Address pool = pools.of(address); pool != null; pool = pools.of(pool)) {
      keys.addAll(writtenThrough(pool).keys(reader));
    }
    return keys;
  }

  void write(Address address, Key key, Property property) {
    boolean grown = table(address).write(key, property);
    if (address.isPool()) {
      writtenThrough(address).write(key, property);
    }
    Address pool = pools.of(address);
    if (grown && pool != null) {
      share(pool, key, property);
    }
  }

  /** Shows in a pool, and in any around it, what one of its members holds. */
  private void share(Address pool, Key key, Property property) {
    Address outer = pools.of(pool);
    if (table(pool).write(key, property) && outer != null) {
      share(outer, key, property);
    }
  }

  /** Gives the pools what their new members hold. Not to be done in the middle of a step. */
  void settle() {
    for (Address member = pools.nextNewMember(); member != null; member = pools.nextNewMember()) {
      Table own = table(member);
      Address pool = Objects.requireNonNull(pools.of(member));
      for (Key any : Key.ANY) {
        share(pool, any, own.unlisted(any));
      }
      for (Key key : own.keys(null)) {
        share(pool, key, own.read(key, null));
      }
      own.wakeAll();
      if (member.isPool()) {
        writtenThrough(member).wakeAll();
      }
    }
  }
}
