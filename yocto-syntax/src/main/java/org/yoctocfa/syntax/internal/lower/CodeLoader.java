package org.yoctocfa.syntax.internal.lower;

import java.util.List;
import org.yoctocfa.syntax.internal.core.LoadedCode;
import org.yoctocfa.syntax.internal.core.Loader;

/** A loader as lowering knows it. It keeps no state, so the library's code may hold one. */
interface CodeLoader extends Loader {
  /**
   * Is asked once for each program and texts, on a deep stack unless it is shallow. For texts that
   * are at fault it gives a function that throws.
   */
  LoadedCode load(Lowering program, List<String> texts);

  /** Whether it needs no deep stack for these texts. To get one costs a thread. */
  default boolean isShallow(List<String> texts) {
    return false;
  }
}
