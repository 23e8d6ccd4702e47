package org.yoctocfa.analysis;

import java.util.List;
import java.util.Objects;
import org.yoctocfa.syntax.Place;

/**
 * Something that a rule has to say about a place.
 *
 * @param path the steps that lead there, as from a source to a sink; empty for most findings
 */
public record Finding(
    Place place, String rule, Certainty certainty, String message, List<Explanation.Step> path) {
  /** Refuses null, so that a rule fails where it makes the finding. */
  public Finding {
    Objects.requireNonNull(place, "place");
    Objects.requireNonNull(rule, "rule");
    Objects.requireNonNull(certainty, "certainty");
    Objects.requireNonNull(message, "message");
    path = List.copyOf(path);
  }

  /** A finding without a path. */
  public Finding(Place place, String rule, Certainty certainty, String message) {
    this(place, rule, certainty, message, List.of());
  }

  /** How sure a finding is. */
  public enum Certainty {
    /** It holds in every run. */
    DEFINITE,
    /** The analysis cannot rule it out. */
    POSSIBLE
  }
}
