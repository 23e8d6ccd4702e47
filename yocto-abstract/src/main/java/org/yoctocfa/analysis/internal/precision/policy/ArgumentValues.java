package org.yoctocfa.analysis.internal.precision.policy;

import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.ContextPolicy;

/** Calls whose arguments look alike share an activation, wherever they stand. */
record ArgumentValues() implements ContextPolicy {
  @Override
  public String name() {
    return "argument";
  }

  @Override
  public String description() {
    return "The arguments' abstract values, kept finite";
  }

  @Override
  public Context onCall(Context caller, Call call) {
    return new Context(call.arguments());
  }
}
