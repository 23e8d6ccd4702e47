package org.example;

import org.yoctocfa.analysis.HostFunction;

/** A host's {@code subscribe(listener)}, which calls the listener with any number of readings. */
public final class Subscribe implements HostFunction {
  @Override
  public String name() {
    return "subscribe";
  }

  @Override
  public String source() {
    return "function (listener) { while (host.maybe()) listener(host.anyNumber()); }";
  }
}
