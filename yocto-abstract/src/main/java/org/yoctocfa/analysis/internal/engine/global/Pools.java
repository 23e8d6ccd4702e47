package org.yoctocfa.analysis.internal.engine.global;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.value.Address;
import org.yoctocfa.analysis.internal.value.AddressSet;
import org.yoctocfa.analysis.internal.value.Addresses;
import org.yoctocfa.analysis.internal.value.Domain;
import org.yoctocfa.analysis.internal.value.Merge;
import org.yoctocfa.analysis.internal.value.Value;

/**
 * Keeps sets of addresses small. When one outgrows a limit, its larger families each give way to a
 * pool, which stands for all of its members. That loses precision only where little was left.
 */
final class Pools {
  private static final int MAX_SET = Integer.getInteger("y.set", 48);
  private static final int MAX_FAMILY = Integer.getInteger("y.fam", 8);

  private static final class Members extends Readers {
    final List<Address> all = new ArrayList<>();
  }

  private final Domain domain;
  private final Addresses addresses;
  private final Worklist worklist;
  private final List<@Nullable Address> poolById = new ArrayList<>();
  private final Map<Address, Members> members = new HashMap<>();
  private final Deque<Address> newMembers = new ArrayDeque<>();
  private final Merge joining = (old, next) -> merge(old, next, false);
  private final Merge widening = (old, next) -> merge(old, next, true);
  private int pooled;

  Pools(Domain domain, Addresses addresses, Worklist worklist) {
    this.domain = domain;
    this.addresses = addresses;
    this.worklist = worklist;
  }

  Merge joining() {
    return joining;
  }

  Merge widening() {
    return widening;
  }

  /** The pool that an address is a member of, if any. */
  @Nullable Address of(Address address) {
    return address.id() < poolById.size() ? poolById.get(address.id()) : null;
  }

  List<Address> members(Address pool, @Nullable Node reader) {
    Members known = Objects.requireNonNull(members.get(pool));
    if (reader != null) {
      known.add(reader);
    }
    return List.copyOf(known.all);
  }

  @Nullable Address nextNewMember() {
    return newMembers.poll();
  }

  int pooled() {
    return pooled;
  }

  private Value merge(Value old, Value next, boolean widen) {
    if (old == next) {
      return old;
    }
    AddressSet all = old.objects().union(next.objects());
    if (all != old.objects() && (all.hasPool() || all.size() > MAX_SET)) {
      all = limit(all);
      all = all.equals(old.objects()) ? old.objects() : all;
    }
    return domain.merge(old, next, widen, all);
  }

  private AddressSet limit(AddressSet set) {
    AddressSet rest = absorb(set, set);
    if (rest.size() <= MAX_SET) {
      return rest;
    }
    Map<Object, Integer> families = new IdentityHashMap<>();
    AddressSet opened = AddressSet.EMPTY;
    for (Address address : rest.all()) {
      if (address.family() != null
          && families.merge(address.family(), 1, Integer::sum) == MAX_FAMILY) {
        opened = opened.union(addresses.poolFor(address).value().objects());
      }
    }
    return absorb(rest, opened).union(opened);
  }

  /** A set without the addresses whose family has a pool among the others; they join it. */
  private AddressSet absorb(AddressSet set, AddressSet others) {
    if (!others.hasPool()) {
      return set;
    }
    Address[] pools = others.filter(Address::isPool).all();
    return set.filter(
        address -> {
          for (Address pool : pools) {
            if (pool.family() == address.family() && pool != address) {
              join(pool, address);
              return false;
            }
          }
          return true;
        });
  }

  private void join(Address pool, Address member) {
    if (of(member) == null) {
      while (poolById.size() <= member.id()) {
        poolById.add(null);
      }
      poolById.set(member.id(), pool);
      Members known = members.computeIfAbsent(pool, unused -> new Members());
      known.all.add(member);
      known.wake(worklist);
      newMembers.add(member);
      pooled++;
    }
  }
}
