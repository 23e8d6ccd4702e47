package org.yoctocfa.analysis.internal.precision;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.semantics.HeapContexts;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * Stops giving an allocation site an address for each of the {@link AdaptiveContexts} once several
 * of its addresses have met in one set. To keep more of them apart would then only make that set
 * larger.
 */
public final class BoundedClones implements HeapContexts {
  /** So many addresses of one site are a crowd. */
  private static final int CROWD = 3;

  /** The addresses of one site that only adaptive contexts tell apart. */
  private static final class Clones {
    final Set<CallContext> apart = new HashSet<>();
    @Nullable CallContext common;
    boolean crowded;

    /** How many were in the set that was last counted. */
    int count;

    long countedAt;
  }

  private final Map<List<Object>, Clones> bySite = new HashMap<>();
  private final Map<Address, Clones> byAddress = new HashMap<>();
  private final IntSupplier phases;
  private final Predicate<CallContext> exempt;
  private int phase;
  private long sets;
  private AddressSet last = AddressSet.EMPTY;

  /** Each time that {@code phases} gives a new number, it starts afresh. */
  public BoundedClones(IntSupplier phases, Predicate<CallContext> exempt) {
    this.phases = phases;
    this.exempt = exempt;
  }

  @Override
  public CallContext contextOf(Site site, CallContext chosen) {
    if (chosen.isExact() || exempt.test(chosen)) {
      return chosen;
    }
    Clones clones = clonesOf(site, chosen);
    if (!clones.crowded) {
      clones.apart.add(chosen);
    }
    if (clones.apart.contains(chosen)) {
      return chosen;
    }
    if (clones.common == null) {
      clones.common = chosen.copy();
    }
    return clones.common;
  }

  @Override
  public void notice(AddressSet set) {
    if (set.size() < CROWD || set == last) {
      return;
    }
    last = set;
    sets++;
    for (Address address : set.all()) {
      Site site = address.site();
      if (site != null && !address.isCallable() && !address.context().isExact()) {
        Clones clones = byAddress.get(address);
        if (clones == null) {
          clones = clonesOf(site, address.context());
          byAddress.put(address, clones);
        }
        clones.count = clones.countedAt == sets ? clones.count + 1 : 1;
        clones.countedAt = sets;
        clones.crowded |= clones.count >= CROWD;
      }
    }
  }

  private Clones clonesOf(Site site, CallContext context) {
    if (phase != phases.getAsInt()) {
      phase = phases.getAsInt();
      bySite.clear();
    }
    return bySite.computeIfAbsent(
        Arrays.asList(site, context.user(), context.origin()), unused -> new Clones());
  }
}
