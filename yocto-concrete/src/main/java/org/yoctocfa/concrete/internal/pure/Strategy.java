package org.yoctocfa.concrete.internal.pure;

import java.util.Locale;

/** When an argument is evaluated. */
public enum Strategy {
  /** Before the call: Figures 5, 10 and 24. */
  BY_VALUE,
  /** At each use: Figures 6, 11 and 22. */
  BY_NAME,
  /** At its first use: Figures 8, 12 and 23. */
  BY_NEED;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
