package org.yoctocfa.analysis.internal.solver.global;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/**
 * Keeps sets of addresses small. When one outgrows a limit, its larger families each give way to a
 * summary, which stands for all of its members. A set that mixes summaries of the program's objects
 * and of the library's melts into one last summary. That loses precision only where little was
 * left.
 */
final class Summaries {
  private static final int MAX_SET = 48;
  private static final int MAX_FAMILY = 8;

  private static final int MAX_MIXED_SET = 128;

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
  private int merged;
  private boolean mayMelt;

  Summaries(Domain domain, Addresses addresses, Worklist worklist) {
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

  /** The summary that an address is a member of, if any. */
  @Nullable Address of(Address address) {
    return address.id() < poolById.size() ? poolById.get(address.id()) : null;
  }

  List<Address> members(Address summary, @Nullable WorkItem reader) {
    Members known = Objects.requireNonNull(members.get(summary));
    if (reader != null) {
      known.add(reader);
    }
    List<Address> all = new ArrayList<>();
    for (Address member : known.all) {
      if (member.isSummary()) {
        all.addAll(members(member, reader));
      } else {
        all.add(member);
      }
    }
    return all;
  }

  @Nullable Address nextNewMember() {
    return newMembers.poll();
  }

  /**
   * Built-ins that only pass as data do no harm. Once many are called or overwritten, all is lost.
   */
  void noteUse(Address calledOrOverwritten) {
    mayMelt |= calledOrOverwritten.isSummary() && Addresses.holdsBuiltIns(calledOrOverwritten);
  }

  int merged() {
    return merged;
  }

  private Value merge(Value old, Value next, boolean widen) {
    if (old == next) {
      return old;
    }
    AddressSet all = old.objects().union(next.objects());
    // Once the global object has melted, nearly all else will: the sooner the better.
    boolean hopeless = all != old.objects() && all.size() > 1 && of(addresses.global()) != null;
    if (all == old.objects() || !(hopeless || all.hasSummary() || all.size() > MAX_SET)) {
      return domain.merge(old, next, widen, all);
    }
    boolean melts = hopeless || all.isTop() || hasMoltenMember(next.objects(), all);
    all = melts ? all : limit(all);
    melts |= mayMelt && mixesBuiltIns(all);
    all = melts ? melt(all) : all;
    // What may be nearly any object is not worth narrowing down in its primitives either.
    Value more = melts ? domain.join(domain.anyPrimitive(), next.onlySymbols()) : next;
    return domain.merge(old, more, widen, all.equals(old.objects()) ? old.objects() : all);
  }

  /** Such a member can join no other summary, so only melting makes a large set of them small. */
  private boolean hasMoltenMember(AddressSet added, AddressSet all) {
    for (Address address : all.size() > MAX_SET ? added.all() : AddressSet.EMPTY.all()) {
      Address summary = of(address);
      if (summary != null && summary.isTop()) {
        return true;
      }
    }
    return false;
  }

  /** As happens once an unknown name has led from the program's objects to the library's. */
  private static boolean mixesBuiltIns(AddressSet set) {
    boolean builtIns = false;
    boolean others = set.size() > MAX_SET;
    for (Address address : set.all()) {
      if (address.isSummary()) {
        builtIns |= Addresses.holdsBuiltIns(address);
        others |= !Addresses.holdsBuiltIns(address);
      }
    }
    return builtIns && others;
  }

  private AddressSet melt(AddressSet set) {
    Address everything = addresses.everything();
    for (Address address : set.all()) {
      Address outermost = address;
      for (Address summary = of(address); summary != null; summary = of(summary)) {
        outermost = summary;
      }
      if (!outermost.isOfAnyKind()) {
        join(everything, outermost);
      }
    }
    return set.filter(Address::isUnknown).union(everything.value().objects());
  }

  private AddressSet limit(AddressSet set) {
    AddressSet rest = absorb(set, set);
    if (rest.size() > MAX_SET) {
      Map<Object, Integer> families = new IdentityHashMap<>();
      AddressSet opened = AddressSet.EMPTY;
      for (Address address : rest.all()) {
        Object family = familyOf(address);
        if (family != null && families.merge(family, 1, Integer::sum) == MAX_FAMILY) {
          opened = opened.union(addresses.summary(family, address).value().objects());
        }
      }
      rest = absorb(rest, opened).union(opened);
    }
    return rest.size() > MAX_MIXED_SET ? poolAll(rest) : rest;
  }

  private @Nullable Object familyOf(Address address) {
    Address summary = of(address);
    return summary == null ? address.family() : summary.isTop() ? null : summary.family();
  }

  /** A set without the addresses whose family has a summary among the others; they join it. */
  private AddressSet absorb(AddressSet set, AddressSet others) {
    if (!others.hasSummary()) {
      return set;
    }
    Address[] summaries = others.filter(Address::isSummary).all();
    return set.filter(
        address -> {
          Object family = address.isSummary() ? null : familyOf(address);
          for (int i = 0; family != null && i < summaries.length; i++) {
            if (summaries[i].family() == family) {
              join(summaries[i], address);
              return false;
            }
          }
          return true;
        });
  }

  /** Even the small families go, and instances of all constructors together. */
  private AddressSet poolAll(AddressSet set) {
    AddressSet summaries = set.filter(address -> address.isSummary() || familyOf(address) == null);
    for (Address address : set.without(summaries).all()) {
      Object family = Objects.requireNonNull(familyOf(address));
      boolean loose = of(address) == null && family instanceof CoreFunction;
      Address summary = addresses.summary(loose ? ObjectKind.OBJECT : family, address);
      join(summary, address);
      summaries = summaries.union(summary.value().objects());
    }
    return summaries;
  }

  private void join(Address summary, Address member) {
    if (of(member) == null) {
      while (poolById.size() <= member.id()) {
        poolById.add(null);
      }
      poolById.set(member.id(), summary);
      Members known = members.computeIfAbsent(summary, unused -> new Members());
      known.all.add(member);
      known.wake(worklist);
      newMembers.add(member);
      merged++;
    }
  }
}
