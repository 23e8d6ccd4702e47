package org.yoctocfa.concrete.internal.js;

import org.yoctocfa.concrete.internal.library.Library;
import org.yoctocfa.concrete.internal.library.ResourceLibrary;
import org.yoctocfa.concrete.internal.natives.Natives;

/** The standard's built-ins, and Node's. */
public final class StandardLibrary {
  /** Shared, so that each function is parsed once. Nothing that it shows ever changes. */
  public static final Library INSTANCE = new ResourceLibrary(new Natives());

  private StandardLibrary() {}
}
