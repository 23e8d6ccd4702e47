package org.yoctocfa.analysis.internal.testing.check;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What came of holding the analysis of one program against its run.
 *
 * @param exercised the rules, models and checks that the run put to the test
 */
public record Verdict(Extent extent, long facts, @Nullable Breach breach, Set<String> exercised) {
  public Verdict(Extent extent, long facts, @Nullable Breach breach) {
    this(extent, facts, breach, Set.of());
  }

  /** How much could be checked. */
  public enum Extent {
    WHOLE_RUN,
    /** The run met a limit, or something unmodelled. */
    PART_OF_RUN,
    /** The analysis was cut short, so it claims nothing. */
    NOTHING
  }

  /** Why the run does not count as covered, if it does not. */
  public Optional<String> gap() {
    if (breach != null) {
      return Optional.ofNullable(breach.getMessage());
    }
    return extent == Extent.NOTHING ? Optional.of("the analysis was cut short") : Optional.empty();
  }
}
