package org.yoctocfa.analysis.internal.engine;

import org.yoctocfa.analysis.internal.transfer.ForwardingState;
import org.yoctocfa.analysis.internal.transfer.State;
import org.yoctocfa.analysis.internal.value.Addresses;
import org.yoctocfa.analysis.internal.value.Value;

/** Says when a flow-sensitive analysis has grown too costly. It counts work, never time. */
final class Allowance extends ForwardingState {
  /** Steps times addresses, since a step joins stores. A few seconds' worth. */
  private static final long MAX_WORK = 200_000_000;

  /** Larger sets are a job for the pools of the global store. */
  private static final int MAX_SET = 100;

  private final Addresses addresses;
  private boolean exceeded;

  Allowance(State engine, Addresses addresses) {
    super(engine);
    this.addresses = addresses;
  }

  @Override
  public void proceed(Value result) {
    exceeded |= result.objects().size() > MAX_SET;
    super.proceed(result);
  }

  boolean lastsFor(long steps) {
    exceeded |= steps * addresses.size() > MAX_WORK;
    return !exceeded;
  }

  boolean isExceeded() {
    return exceeded;
  }
}
