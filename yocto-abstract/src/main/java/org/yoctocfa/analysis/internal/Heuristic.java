package org.yoctocfa.analysis.internal;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The heuristics that can be switched on and off. With none of them, the textbook remains. */
public enum Heuristic {
  METHOD_RECEIVERS(true, "In o.m(), each method gets only the receivers that it was found in"),
  CORRELATED_COPIES(true, "to[k] = from[k] is analyzed once for each key"),
  INITIALIZED_FIELDS(true, "A key that is set before anything can look never reads as absent"),
  SHARED_BUILT_INS(true, "Vague calls share one copy of a built-in; off under --merge none"),
  COLLAPSE(true, "A hopeless set of objects gives way to top; off under --merge none"),
  EXACT_LOADING(
      false,
      "What the program does deterministically is followed step by step; with --store global"),
  ADAPTIVE_CONTEXTS(
      false,
      "Calls with different arguments are analyzed apart, within a budget for each function"),
  GUARDS(
      false, "A tested field or captured variable stays narrowed until something may write to it"),
  KEYED_COLLECTIONS(false, "A Map or Set keeps apart the keys that are constants or objects"),
  ABSORB_ESCAPED(
      true, "A set that has the unknown object lists no more escaped ones; off under --merge none"),
  ASSUME_NO_POLLUTION(
      false, "Assumes that a computed name selects no member of a built-in, and reports where");

  private final boolean byDefault;
  private final String description;

  Heuristic(boolean byDefault, String description) {
    this.byDefault = byDefault;
    this.description = description;
  }

  public static Set<Heuristic> defaults() {
    Set<Heuristic> on = EnumSet.noneOf(Heuristic.class);
    for (Heuristic heuristic : values()) {
      if (heuristic.byDefault) {
        on.add(heuristic);
      }
    }
    return on;
  }

  /** Whether it does nothing under {@code --merge none}. */
  public boolean isMerging() {
    return this == SHARED_BUILT_INS || this == COLLAPSE || this == ABSORB_ESCAPED;
  }

  /** Its name on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String description() {
    return description + (byDefault ? " (on by default)" : "");
  }
}
