package org.yoctocfa.analysis.internal.assembly;

import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import org.yoctocfa.analysis.ConfigurationException;
import org.yoctocfa.analysis.internal.Heuristic;

/** The values of {@code --merge} and {@code --heuristics}, read and written. */
public final class Switches {
  private static final String OFF = "no-";

  private Switches() {}

  public static OptionalInt merge(String value) {
    if (value.equals("none")) {
      return OptionalInt.empty();
    }
    try {
      return OptionalInt.of(requirePositive(Integer.parseInt(value)));
    } catch (NumberFormatException notANumber) {
      throw new ConfigurationException(
          "unknown value '" + value + "' for --merge; give a positive whole number, or none");
    }
  }

  public static int requirePositive(int limit) {
    if (limit < 1) {
      throw new ConfigurationException(
          "--merge " + limit + ": give a positive whole number, or none");
    }
    return limit;
  }

  /**
   * Applies {@code default}, {@code none}, {@code NAME} and {@code no-NAME}, joined by + or commas.
   */
  public static Set<Heuristic> apply(Set<Heuristic> before, String changes) {
    Set<Heuristic> after = EnumSet.noneOf(Heuristic.class);
    after.addAll(before);
    for (String change : changes.replace('+', ',').split(",", -1)) {
      if (change.equals("none") || change.equals("default")) {
        after.clear();
        after.addAll(change.equals("none") ? Set.of() : Heuristic.defaults());
      } else if (change.startsWith(OFF)) {
        after.remove(named(change.substring(OFF.length())));
      } else {
        after.add(named(change));
      }
    }
    return after;
  }

  /** The changes that lead from the defaults to these. */
  public static String name(Set<Heuristic> heuristics) {
    StringJoiner changes = new StringJoiner("+").setEmptyValue("default");
    Set<Heuristic> defaults = Heuristic.defaults();
    for (Heuristic heuristic : Heuristic.values()) {
      if (heuristics.contains(heuristic) != defaults.contains(heuristic)) {
        changes.add((heuristics.contains(heuristic) ? "" : OFF) + heuristic.key());
      }
    }
    return heuristics.isEmpty() ? "none" : changes.toString();
  }

  private static Heuristic named(String key) {
    StringJoiner known = new StringJoiner(", ");
    for (Heuristic heuristic : Heuristic.values()) {
      if (heuristic.key().equals(key)) {
        return heuristic;
      }
      known.add(heuristic.key());
    }
    throw new ConfigurationException(
        "unknown value '"
            + key
            + "' for --heuristics; the known ones are default, none, and with or without no- in front: "
            + known);
  }
}
