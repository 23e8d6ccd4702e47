package org.example;

import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.ContextPolicy;

/** Tells activations apart by the two functions on top of the stack, wherever they were called. */
public final class CallerPolicy implements ContextPolicy {
  @Override
  public String name() {
    return "caller";
  }

  @Override
  public Context onCall(Context caller, Call call) {
    return caller.push(call.callee(), 2);
  }
}
