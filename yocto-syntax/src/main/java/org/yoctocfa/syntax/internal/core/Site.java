package org.yoctocfa.syntax.internal.core;

import org.yoctocfa.syntax.Place;

/** The identity of one instruction, and the text that it comes from. */
public sealed class Site permits Probe {
  private final Place place;

  public Site(Place place) {
    this.place = place;
  }

  public Place place() {
    return place;
  }

  @Override
  public String toString() {
    return place.toString();
  }
}
