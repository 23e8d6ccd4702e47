package org.yoctocfa.analysis;

import java.util.Objects;
import org.yoctocfa.syntax.Place;

/** Something that a rule has to say about a place. */
public record Finding(Place place, String rule, Certainty certainty, String message) {
  /** Refuses null, so that a rule fails where it makes the finding. */
  public Finding {
    Objects.requireNonNull(place, "place");
    Objects.requireNonNull(rule, "rule");
    Objects.requireNonNull(certainty, "certainty");
    Objects.requireNonNull(message, "message");
  }

  /** How sure a finding is. */
  public enum Certainty {
    /** It holds in every run. */
    DEFINITE,
    /** The analysis cannot rule it out. */
    POSSIBLE
  }
}
