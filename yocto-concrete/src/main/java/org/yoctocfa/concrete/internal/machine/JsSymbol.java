package org.yoctocfa.concrete.internal.machine;

/** A symbol. */
public final class JsSymbol implements Allocated {
  private final Object description;
  private final Object origin;

  JsSymbol(Object description, Object origin) {
    this.description = description;
    this.origin = origin;
  }

  /** A String, or undefined. */
  public Object description() {
    return description;
  }

  @Override
  public Object origin() {
    return origin;
  }

  @Override
  public String toString() {
    return "Symbol(" + (description instanceof String text ? text : "") + ")";
  }
}
