package org.yoctocfa.analysis.internal.precision.policy;

import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.ContextPolicy;
import org.yoctocfa.syntax.Place;

/** k-CFA and its relatives: the last events that the run has passed, which no return takes back. */
record History(Events events, int depth) implements ContextPolicy {
  enum Events {
    CALL("call", "The last K call sites passed, finished or not (k-CFA)"),
    RETURN("return", "The last K return statements or function ends passed"),
    CALL_RETURN("call-return", "The last K calls and returns passed");

    private final String family;
    private final String description;

    Events(String family, String description) {
      this.family = family;
      this.description = description;
    }
  }

  @Override
  public String name() {
    return events.family + ":" + depth;
  }

  @Override
  public String description() {
    return events.description;
  }

  @Override
  public History withParameter(int parameter) {
    return new History(events, parameter);
  }

  @Override
  public Context onCall(Context caller, Call call) {
    return events == Events.RETURN ? caller : caller.push(call.site(), depth);
  }

  @Override
  public Context onReturn(Context caller, Context callee, Place exit) {
    return events == Events.CALL ? callee : callee.push(exit, depth);
  }
}
