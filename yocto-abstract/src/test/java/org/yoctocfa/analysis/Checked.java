package org.yoctocfa.analysis;

import net.jqwik.api.statistics.Statistics;

/** Counts the cases of a property that were really checked, so that it cannot pass idly. */
public final class Checked {
  private Checked() {}

  /**
   * Counts this case if it is checked, and says whether it is. After its last case the property
   * fails unless at least so many were.
   */
  public static boolean atLeast(int cases, String what, boolean checked) {
    Statistics.label(what)
        .collect(checked)
        .coverage(coverage -> coverage.check(true).count(count -> count >= cases));
    return checked;
  }
}
