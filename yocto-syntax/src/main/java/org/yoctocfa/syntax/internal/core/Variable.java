package org.yoctocfa.syntax.internal.core;

import org.yoctocfa.syntax.Place;

/** A declared variable, or a hidden one such as the {@code this} that an arrow captures. */
public final class Variable {
  private final String name;
  private final Place place;
  private final boolean fixed;
  private final boolean isStatic;

  public Variable(String name, Place place, boolean fixed) {
    this(name, place, fixed, false);
  }

  /** A variable that has one cell in a whole run, as those of an ES module do. */
  public static Variable ofStatic(String name, Place place) {
    return new Variable(name, place, false, true);
  }

  private Variable(String name, Place place, boolean fixed, boolean isStatic) {
    this.isStatic = isStatic;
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

  /** Whether any function reaches its one cell, among its own cells, without capturing it. */
  public boolean isStatic() {
    return isStatic;
  }

  @Override
  public String toString() {
    return name;
  }
}
