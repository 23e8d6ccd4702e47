package org.yoctocfa.analysis.kit;

import org.yoctocfa.analysis.Result;
import org.yoctocfa.concrete.RunListener;
import org.yoctocfa.syntax.Place;

/**
 * A claim of one's own, to be held against runs by {@link Soundness#withCheck}.
 *
 * <pre>{@code
 * Check values = (result, judge) -> new RunListener() {
 *   public void evaluated(Place place, RunValue value) {
 *     judge.require(result.valueAt(place).covers(value), place, value, result.valueAt(place));
 *   }
 * };
 * }</pre>
 */
@FunctionalInterface
public interface Check {
  /**
   * The listener for the run of one program. Several programs are checked at once, so a check keeps
   * its state in the listener.
   *
   * @param result the complete analysis of that program
   */
  RunListener watch(Result result, Judge judge);

  /** Takes what a check finds. Not for implementing. */
  interface Judge {
    /**
     * Counts one fact of the run. If the claim does not hold for it, the run ends and the program
     * is shrunk.
     *
     * @param concrete what the run shows; it is printed only on failure, as is {@code claimed}
     */
    void require(boolean holds, Place place, Object concrete, Object claimed);
  }
}
