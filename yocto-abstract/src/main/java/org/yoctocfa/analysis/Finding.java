package org.yoctocfa.analysis;

import org.yoctocfa.syntax.Place;

/** Something that a rule has to say about a place. */
public record Finding(Place place, String rule, Certainty certainty, String message) {
  /** How sure a finding is. */
  public enum Certainty {
    /** It holds in every run. */
    DEFINITE,
    /** The analysis cannot rule it out. */
    POSSIBLE
  }
}
