package org.yoctocfa.analysis.internal.domain;

import java.util.Arrays;
import java.util.List;

/** All that can be seen of an element, as data that {@code equals} compares. */
public final class Views {
  private Views() {}

  public static Object of(Value value) {
    return Arrays.asList(value.flags, value.number, value.string, value.objects, value.symbols);
  }

  public static Object of(Property property) {
    return List.of(
        of(property.value()), of(property.getters()), of(property.setters()), property.flags());
  }
}
