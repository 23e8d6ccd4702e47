package org.yoctocfa.analysis.internal.precision.policy;

import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.ContextPolicy;

/** 0-CFA: Shivers, "Control-flow analysis of higher-order languages". */
public record NoContext() implements ContextPolicy {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public String description() {
    return "One activation for each closure";
  }

  @Override
  public Context onCall(Context caller, Call call) {
    return Context.EMPTY;
  }
}
