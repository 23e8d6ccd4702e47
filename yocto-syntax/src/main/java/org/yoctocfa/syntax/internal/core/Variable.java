package org.yoctocfa.syntax.internal.core;

import org.yoctocfa.syntax.Place;

/** A declared variable, or a hidden one such as the {@code this} that an arrow captures. */
public final class Variable {
  private final String name;
  private final Place place;
  private final boolean fixed;

  public Variable(String name, Place place, boolean fixed) {
    this.name = name;
    this.place = place;
    this.fixed = fixed;
  }

  public String name() {
    return name;
  }

  /** The name in its first declaration. */
  public Place place() {
    return place;
  }

  /** Whether its cell gets its one value from {@code Declare}, so that a copy is as good. */
  public boolean isFixed() {
    return fixed;
  }

  @Override
  public String toString() {
    return name;
  }
}
