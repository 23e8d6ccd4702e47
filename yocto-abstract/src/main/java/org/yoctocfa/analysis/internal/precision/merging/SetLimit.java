package org.yoctocfa.analysis.internal.precision.merging;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Family;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.solver.global.Merging;
import org.yoctocfa.analysis.internal.solver.global.Summaries;

/**
 * Keeps sets of objects small. When one outgrows the limit, objects in it that are alike give way
 * to a summary object: first those of one allocation site, then those of one family. The summary is
 * made for this set, so another large set of the same kind stays apart unless the two share
 * objects.
 */
public final class SetLimit implements Merging {
  public static final int DEFAULT = 48;

  /** A group is merged once it fills this part of the limit. */
  private static final int SHARE = 6;

  /** At so many times the limit, even small groups are merged. */
  private static final int OVERFLOW = 3;

  private final int limit;
  private final Domain domain;
  private final Addresses addresses;
  private final Summaries summaries;

  /** A very large set comes from an exact store, where many properties share it. */
  private final Map<AddressSet, AddressSet> bounded = new IdentityHashMap<>();

  public SetLimit(int limit, AnalysisTables tables, Summaries summaries) {
    this.limit = limit;
    this.domain = tables.domain();
    this.addresses = tables.addresses();
    this.summaries = summaries;
  }

  @Override
  public Value merge(Value old, Value next, boolean widening) {
    AddressSet all =
        old.objects()
            .union(
                next.objects().size() / OVERFLOW > limit
                    ? bounded.computeIfAbsent(next.objects(), this::bound)
                    : next.objects());
    if (all != old.objects() && (all.hasSummary() || all.size() > limit)) {
      all = withoutCovered(all);
      all = all.equals(old.objects()) ? all : bound(all);
      all = all.equals(old.objects()) ? old.objects() : all;
    }
    return domain.merge(old, next, widening, all);
  }

  private AddressSet bound(AddressSet set) {
    AddressSet rest = withoutCovered(set);
    int least = Math.max(2, limit / SHARE);
    if (rest.size() > limit) {
      rest = group(rest, Address::site, least);
    }
    if (rest.size() > limit || (rest.size() > least && rest.hasSummary())) {
      rest = group(rest, this::familyOf, least);
    }
    if (rest.size() / OVERFLOW > limit) {
      rest =
          group(rest, address -> Objects.requireNonNull(familyOf(address)).withAnyConstructor(), 2);
    }
    return rest;
  }

  /** Drops the addresses that a summary object in the set stands for already. */
  private AddressSet withoutCovered(AddressSet set) {
    if (!set.hasSummary()) {
      return set;
    }
    return set.filter(
        address -> {
          Address summary = summaries.of(address);
          while (summary != null && !set.contains(summary)) {
            summary = summaries.of(summary);
          }
          return summary == null;
        });
  }

  private @Nullable Family familyOf(Address address) {
    return summaries.outermost(address).family();
  }

  /** Merges the objects of one family that have the same label, if there are enough of them. */
  private <L> AddressSet group(AddressSet set, Function<Address, @Nullable L> labels, int least) {
    Map<Map.Entry<L, Family>, List<Address>> groups = new LinkedHashMap<>();
    for (Address address : set.all()) {
      Family family = familyOf(address);
      L label = family == null ? null : labels.apply(address);
      if (family != null && label != null) {
        groups
            .computeIfAbsent(
                Map.entry(label, family.withAnyConstructor()), unused -> new ArrayList<>())
            .add(address);
      }
    }
    AddressSet merged = set;
    for (List<Address> group : groups.values()) {
      if (group.size() >= least
          && (set.size() > limit || group.stream().anyMatch(Address::isSummary))) {
        merged = merged.union(summarize(group).value().objects());
      }
    }
    return withoutCovered(merged);
  }

  /** The largest summary object in the group takes in the rest, so that they nest only a little. */
  private Address summarize(List<Address> group) {
    Family family = Objects.requireNonNull(familyOf(group.get(0)));
    for (Address address : group) {
      family = family.equals(familyOf(address)) ? family : family.withAnyConstructor();
    }
    Address summary = null;
    for (Address address : group) {
      Address outer = summaries.outermost(address);
      if (outer.isSummary()
          && family.equals(outer.family())
          && (summary == null || summaries.size(outer) > summaries.size(summary))) {
        summary = outer;
      }
    }
    summary = summary == null ? addresses.summary(family) : summary;
    for (Address address : group) {
      if (summaries.outermost(address) != summary) {
        summaries.add(summary, summaries.outermost(address));
      }
    }
    return summary;
  }
}
