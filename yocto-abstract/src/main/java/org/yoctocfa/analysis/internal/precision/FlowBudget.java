package org.yoctocfa.analysis.internal.precision;

import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.ForwardingState;
import org.yoctocfa.analysis.internal.semantics.State;

/** Says when a flow-sensitive analysis has grown too costly. It counts work, never time. */
public final class FlowBudget extends ForwardingState {
  /** Steps times addresses, since a step joins stores. A few seconds' worth. */
  private static final long MAX_WORK = 200_000_000;

  /** Larger sets are a job for the summaries of the global store. */
  private static final int MAX_SET = 100;

  private final Addresses addresses;
  private boolean exceeded;

  public FlowBudget(State engine, Addresses addresses) {
    super(engine);
    this.addresses = addresses;
  }

  @Override
  public void proceed(Value result) {
    exceeded |= result.objects().size() > MAX_SET;
    super.proceed(result);
  }

  public boolean lastsFor(long steps) {
    exceeded |= steps * addresses.size() > MAX_WORK;
    return !exceeded;
  }

  public boolean isExceeded() {
    return exceeded;
  }
}
