package org.yoctocfa.analysis.internal.solver.global;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;

/** Which addresses each summary object stands for. A member may be a summary object itself. */
public final class Summaries {
  private static final class Members extends Readers {
    final List<Address> direct = new ArrayList<>();
    int size;
  }

  private final Worklist worklist;
  private final IdTable<Address> summaryById = new IdTable<>();
  private final Map<Address, Members> members = new LinkedHashMap<>();
  private final Deque<Address> newMembers = new ArrayDeque<>();
  private int merged;

  Summaries(Worklist worklist) {
    this.worklist = worklist;
  }

  /** The summary object that an address is a member of, if any. */
  public @Nullable Address of(Address address) {
    return summaryById.get(address.id());
  }

  /** The largest summary object that stands for an address, or else the address. */
  public Address outermost(Address address) {
    Address outermost = address;
    for (Address summary = of(address); summary != null; summary = of(summary)) {
      outermost = summary;
    }
    return outermost;
  }

  /** How many addresses it stands for. */
  public int size(Address address) {
    Members known = members.get(address);
    return known == null ? 1 : known.size;
  }

  /** Both must be their own {@link #outermost}. */
  public void add(Address summary, Address member) {
    summaryById.put(member.id(), summary);
    Members known = members.computeIfAbsent(summary, unused -> new Members());
    known.direct.add(member);
    known.size += size(member);
    known.wake(worklist);
    newMembers.add(member);
    merged++;
  }

  /** Those that are no summary objects, at any depth. */
  List<Address> members(Address summary, @Nullable WorkItem reader) {
    Members known = members.get(summary);
    if (known == null) {
      return List.of();
    } else if (reader != null) {
      known.add(reader);
    }
    List<Address> all = new ArrayList<>();
    for (Address member : known.direct) {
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

  Set<Address> all() {
    return members.keySet();
  }

  int merged() {
    return merged;
  }
}
