package org.yoctocfa.analysis.internal.precision.policy;

import java.util.Optional;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.ContextPolicy;

/** Object sensitivity. A call without a receiver stays in its caller's context. */
record ReceiverSites(int depth) implements ContextPolicy {
  @Override
  public String name() {
    return "object:" + depth;
  }

  @Override
  public String description() {
    return "The receiver's allocation site and its context, K deep";
  }

  @Override
  public ReceiverSites withParameter(int parameter) {
    return new ReceiverSites(parameter);
  }

  @Override
  public boolean splitsReceivers() {
    return true;
  }

  @Override
  public Context onCall(Context caller, Call call) {
    Optional<Allocation> receiver = call.receiver();
    return receiver.isEmpty()
        ? caller
        : receiver.get().context().push(receiver.get().site(), depth);
  }
}
