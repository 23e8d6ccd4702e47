package org.yoctocfa.analysis;

import java.util.List;
import org.yoctocfa.syntax.Place;

/**
 * A fact that travels with values. Its name is what {@link AbstractValue#labels} shows.
 *
 * <p>A value has the label if something in {@link #addedBy} gave it, or if it was computed from one
 * that has: by an operator, by a built-in, as a property of a labelled object, or under a labelled
 * property name. A branch passes no label on.
 *
 * <p>Each method lists names. A name stands for the program's functions of that name, for the calls
 * whose callee is spelled so, and for the member of a global or of one of Node's modules that it is
 * the path to, such as {@code process.argv}. With {@code node:} or {@code globalThis.} in front it
 * stands only for that member.
 */
public interface Label extends Part {
  /** How many labels one analysis can follow. */
  int MAX = 16;

  /**
   * The functions whose results get the label, and the host's values that have it from the start.
   * There are also {@code <network>}, {@code <files>} and {@code <children>} for the data that come
   * from there, and {@code <client>} for all that comes from unknown code.
   */
  List<String> addedBy();

  /** The functions whose results lose the label. What such a result holds keeps it. */
  default List<String> removedBy() {
    return List.of();
  }

  /**
   * The functions at whose calls {@link Result#arrivals} reports the label. There is also {@code
   * <shell>}, for the arguments of a child process that a shell or an interpreter may get.
   */
  default List<String> watchedAt() {
    return List.of();
  }

  /**
   * An argument that may have the label, or hold something that has, at a call of a watched name.
   *
   * @param call the program's call; if a built-in makes the call, the one that led to it
   * @param argument its position from 0, or {@link #ANY_POSITION}
   * @param path one way from where the label was added to this call; never empty
   */
  record Arrival(Place call, String name, int argument, List<Explanation.Step> path) {
    /** For an argument among a list of unknown length. */
    public static final int ANY_POSITION = -1;
  }
}
