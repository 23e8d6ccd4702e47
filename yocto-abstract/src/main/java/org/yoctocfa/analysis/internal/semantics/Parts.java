package org.yoctocfa.analysis.internal.semantics;

/** The choices that the transfer function leaves open. None of them can make it unsound. */
public record Parts(
    Environments environments,
    Sensitivity sensitivity,
    HeapContexts heap,
    Receivers receivers,
    KeyCases keyCases,
    Initialization initialization) {
  public Parts with(Sensitivity other) {
    return new Parts(environments, other, heap, receivers, keyCases, initialization);
  }
}
