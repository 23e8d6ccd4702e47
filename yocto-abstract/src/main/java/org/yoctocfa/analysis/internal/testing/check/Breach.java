package org.yoctocfa.analysis.internal.testing.check;

import org.yoctocfa.syntax.Place;

/** A fact of a run that the analysis does not cover. It is thrown to end the run. */
public final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Place place;
  private final String subject;
  private final String observed;
  private final String claimed;

  Breach(Place place, String subject, String observed, String claimed) {
    super(place + ": " + subject + ": " + observed + ", against " + claimed, null, false, false);
    this.place = place;
    this.subject = subject;
    this.observed = observed;
    this.claimed = claimed;
  }

  public Place place() {
    return place;
  }

  public String subject() {
    return subject;
  }

  public String observed() {
    return observed;
  }

  public String claimed() {
    return claimed;
  }
}
