package org.yoctocfa.concrete;

import java.util.Objects;
import org.yoctocfa.concrete.internal.js.MachineSemantics;

/** The semantics of JavaScript. */
public final class JavaScript {
  /**
   * Runs a script as Node does. A step is one instruction of the core, those of the built-ins
   * included; a trace shows the program's own. Interrupting the thread ends a run at a limit.
   */
  public static final Semantics MACHINE = new MachineSemantics(null);

  private JavaScript() {}

  /**
   * The same machine, with a listener for the calls, values, reads and writes of each run. It takes
   * one more step for each expression and argument.
   */
  public static Semantics watchedBy(RunListener listener) {
    return new MachineSemantics(Objects.requireNonNull(listener));
  }
}
