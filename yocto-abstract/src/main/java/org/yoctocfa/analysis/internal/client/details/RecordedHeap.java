package org.yoctocfa.analysis.internal.client.details;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Folds;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/**
 * All that each address may hold at any time, with summary objects taken apart again, and with one
 * address for all that were folded together.
 */
final class RecordedHeap {
  private final Solution solution;
  private final Domain domain;
  private final Folds folds;
  private final Map<Address, Map<Key, Property>> written;

  /** The summaries through which an address was written. */
  private final Map<Address, List<Address>> summaries = new HashMap<>();

  private final Set<Address> escaped = new LinkedHashSet<>();

  RecordedHeap(Solution solution, Recording recording) {
    this.solution = solution;
    this.domain = solution.tables().domain();
    this.folds = solution.tables().facts().folds();
    this.written = recording.written();
    for (Address address : written.keySet()) {
      for (Address member : address.isSummary() ? members(address) : List.<Address>of()) {
        summaries.computeIfAbsent(member, unused -> new ArrayList<>(1)).add(address);
      }
    }
    for (Address address : solution.tables().facts().escaped()) {
      escaped.addAll(members(address));
    }
  }

  /** The addresses that one stands for. An unknown object may be any that has escaped. */
  Collection<Address> expand(Address address) {
    if (!address.isUnknown()) {
      return members(address);
    }
    List<Address> all = new ArrayList<>(List.of(address));
    all.addAll(escaped);
    return all;
  }

  private List<Address> members(Address address) {
    if (address.isSummary()) {
      return solution.engine().membersOf(address).stream().map(folds::representative).toList();
    }
    return address.sort() == Address.Sort.ASSUMED_AWAY
        ? List.of()
        : List.of(folds.representative(address));
  }

  Set<Address> objects(Value value) {
    Set<Address> all = new LinkedHashSet<>();
    for (Address address : value.objects().all()) {
      all.addAll(expand(address));
    }
    return all;
  }

  /** What was written to it, directly or through a summary. */
  Map<Key, Property> stored(Address address) {
    Map<Key, Property> all = new LinkedHashMap<>();
    List<Address> holders = new ArrayList<>(folds.alike(address));
    holders.addAll(summaries.getOrDefault(address, List.of()));
    for (Address holder : holders) {
      written
          .getOrDefault(holder, Map.of())
          .forEach((key, more) -> all.merge(key, more, this::join));
    }
    return all;
  }

  /** The same, with what it starts with. For a built-in that loads all its members. */
  Map<Key, Property> contents(Address address) {
    Map<Key, Property> all = new LinkedHashMap<>();
    for (Address one : folds.alike(address)) {
      for (Key key : one.initialKeys()) {
        all.merge(key, one.initial(key), this::join);
      }
    }
    stored(address).forEach((key, more) -> all.merge(key, more, this::join));
    return all;
  }

  /** Under one key, or for {@link Key#unlisted} under any of its sort that has no name. */
  Property read(Address address, Key key) {
    Map<Key, Property> stored = stored(address);
    Property all = stored.getOrDefault(key, Property.NONE);
    for (Address one : folds.alike(address)) {
      all = join(one.initial(key), all);
    }
    if (key.isString()) {
      all = join(all, stored.getOrDefault(key.any(), Property.NONE));
    }
    if (address.kind() == ObjectKind.TYPED_ARRAY && key.sort() == Key.Sort.INDEX) {
      Value isBig = read(address, solution.tables().keys().slot("isBig")).value();
      all = join(all, Property.of(isBig.mayBe(false) ? domain.anyNumber() : Value.BOTTOM));
      all = join(all, Property.of(isBig.mayBe(true) ? Value.BIGINT : Value.BOTTOM));
    }
    return all;
  }

  Set<Address> references(Address address) {
    Set<Address> all = new LinkedHashSet<>();
    for (Address one : folds.alike(address)) {
      one.environment().forEach(binding -> all.add(folds.representative(binding)));
    }
    for (Property held : (address.isBuiltIn() ? stored(address) : contents(address)).values()) {
      all.addAll(objects(held.value()));
      all.addAll(objects(held.getters()));
      all.addAll(objects(held.setters()));
    }
    if (address.isUnknown()) {
      all.addAll(escaped);
    }
    return all;
  }

  private Property join(Property one, Property other) {
    return one.merge(other, domain.joining());
  }
}
