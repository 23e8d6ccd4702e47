package org.yoctocfa.analysis.internal.testing.check;

import java.time.Duration;

/** How far the analysis and the run of one program may go. */
public record Budget(Duration timeout, long analysisSteps, long runSteps, int longestString) {
  /** For a user's program. */
  public static final Budget GENEROUS =
      new Budget(Duration.ofMinutes(5), Long.MAX_VALUE, 100_000_000, 1 << 26);

  /** For a generated one. It is bounded in steps, so that a seed always gives the same report. */
  public static final Budget TIGHT = new Budget(GENEROUS.timeout, 30_000, 20_000, 1 << 14);

  public Budget withTimeout(Duration timeout) {
    return new Budget(timeout, analysisSteps, runSteps, longestString);
  }

  public Budget withRunSteps(long runSteps) {
    return new Budget(timeout, analysisSteps, runSteps, longestString);
  }
}
