package org.yoctocfa.analysis.internal.domain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.syntax.Place;

/** One way that a label has come, as its latest step with those before. Immutable. */
public final class Trail {
  private final @Nullable Place place;
  private final Explanation.Kind kind;
  private final String text;
  private final @Nullable Trail before;

  /** Without a place, the step is shown at the place of the next. */
  public Trail(@Nullable Place place, Explanation.Kind kind, String text, @Nullable Trail before) {
    this.place = place;
    this.kind = kind;
    this.text = text;
    this.before = before;
  }

  /** The steps from the first on, without the rounds of loops. {@code end} is where they lead. */
  public List<Explanation.Step> steps(Place end) {
    List<Explanation.Step> steps = new ArrayList<>();
    Map<Explanation.Step, Integer> positions = new HashMap<>();
    Place at = end;
    for (Trail trail = this; trail != null; trail = trail.before) {
      at = trail.place == null ? at : trail.place;
      Explanation.Step step = new Explanation.Step(at, trail.kind, trail.text, false);
      Integer earlier = positions.putIfAbsent(step, steps.size());
      if (earlier == null) {
        steps.add(step);
      }
      while (earlier != null && steps.size() > earlier + 1) {
        positions.remove(steps.remove(steps.size() - 1));
      }
    }
    Collections.reverse(steps);
    return steps;
  }
}
