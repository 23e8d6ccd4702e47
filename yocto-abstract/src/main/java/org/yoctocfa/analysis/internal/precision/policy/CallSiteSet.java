package org.yoctocfa.analysis.internal.precision.policy;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.ContextPolicy;
import org.yoctocfa.syntax.Place;

/** The stack without its order and repeats, so that recursion adds nothing. */
record CallSiteSet() implements ContextPolicy {
  @Override
  public String name() {
    return "set";
  }

  @Override
  public String description() {
    return "The set of call sites on the stack";
  }

  @Override
  public Context onCall(Context caller, Call call) {
    if (caller.elements().contains(call.site())) {
      return caller;
    }
    // Sorted, so that equal sets are equal lists.
    List<Object> sites = new ArrayList<>(caller.elements());
    int at = 0;
    while (at < sites.size() && precedes((Place) sites.get(at), call.site())) {
      at++;
    }
    sites.add(at, call.site());
    return new Context(sites);
  }

  private static boolean precedes(Place a, Place b) {
    if (a.source() != b.source()) {
      return a.source().name().compareTo(b.source().name()) < 0;
    }
    return a.start() == b.start() ? a.end() < b.end() : a.start() < b.start();
  }
}
