package org.yoctocfa.concrete;

import org.yoctocfa.concrete.internal.js.MachineSemantics;

/** The semantics of JavaScript. */
public final class JavaScript {
  /**
   * Runs a script as Node does. A step is one instruction of the core, those of the built-ins
   * included; a trace shows the program's own. Interrupting the thread ends a run at a limit.
   */
  public static final Semantics MACHINE = new MachineSemantics();

  private JavaScript() {}
}
