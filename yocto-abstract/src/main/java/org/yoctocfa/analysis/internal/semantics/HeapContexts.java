package org.yoctocfa.analysis.internal.semantics;

import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.syntax.internal.core.Site;

/** Decides which of the objects that one instruction makes are kept apart. Any choice is sound. */
@FunctionalInterface
public interface HeapContexts {
  HeapContexts AS_CHOSEN = (site, chosen) -> chosen;

  /** The context of an object, given the one that the policy has chosen. */
  CallContext contextOf(Site site, CallContext chosen);

  /** Is shown the objects of each result. */
  default void notice(AddressSet set) {}
}
