package org.yoctocfa.syntax.internal.term;

import org.yoctocfa.syntax.Place;

/** The occurrence of a name that declares it. */
public record Binder(String name, Place place) {
  @Override
  public String toString() {
    return name;
  }
}
