package org.yoctocfa.analysis.internal.semantics;

import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Value;

/**
 * A call that is about to be analyzed.
 *
 * @param callees all that the instruction may call, of which the function is one
 */
public record Invocation(Address function, Arguments arguments, Value callees, Purpose purpose) {
  /** Why the function runs. */
  public enum Purpose {
    /** A call, an accessor, or {@code new} with the function itself as its new target. */
    ORDINARY,
    /** A construction for another new target, as by {@code super}. */
    DELEGATION,
    /** The library converts an operand to a primitive. */
    CONVERSION,
    /** The event loop starts a job. */
    JOB
  }

  public Invocation with(Arguments other) {
    return new Invocation(function, other, callees, purpose);
  }
}
