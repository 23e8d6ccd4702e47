package org.yoctocfa.analysis.internal.semantics;

import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Value;

/** Says which receivers a call of a method gets. By default, each callee gets them all. */
public interface Receivers {
  Receivers ALL = new Receivers() {};

  /** The read in hand has found these values in a receiver. */
  default void found(Value receiver, Value values) {}

  /** The read in hand may find anything in these receivers, since it calls a function. */
  default void foundAnything(Value receivers) {}

  /** The part of the receiver that the call in hand may pass to one callee. */
  default Value of(Address callee, Value receiver) {
    return receiver;
  }
}
