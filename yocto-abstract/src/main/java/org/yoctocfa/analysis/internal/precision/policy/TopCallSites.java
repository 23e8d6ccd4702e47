package org.yoctocfa.analysis.internal.precision.policy;

import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.ContextPolicy;

/** The contexts of m-CFA: the top frames of the stack. */
record TopCallSites(int depth) implements ContextPolicy {
  @Override
  public String name() {
    return "stack:" + depth;
  }

  @Override
  public String description() {
    return "The top K call sites on the stack";
  }

  @Override
  public TopCallSites withParameter(int parameter) {
    return new TopCallSites(parameter);
  }

  @Override
  public Context onCall(Context caller, Call call) {
    return caller.push(call.site(), depth);
  }
}
