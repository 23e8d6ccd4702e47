package org.yoctocfa.analysis.internal.precision.policy;

import java.util.List;
import org.yoctocfa.analysis.ContextPolicy;

/** One policy of each family, the default first. */
public final class Policies {
  private Policies() {}

  public static List<ContextPolicy> all() {
    return List.of(
        new NoContext(),
        new TopCallSites(1),
        new History(History.Events.CALL, 1),
        new History(History.Events.RETURN, 1),
        new History(History.Events.CALL_RETURN, 1),
        new CallSiteSet(),
        new ReceiverSites(1),
        new ArgumentValues());
  }
}
