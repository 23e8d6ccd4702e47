package org.yoctocfa.analysis;

import java.util.List;
import java.util.Optional;
import org.yoctocfa.syntax.Place;

/**
 * The states that an analysis under {@link Store#STATE} explored.
 *
 * @param states the initial state first
 */
public record StateGraph(List<State> states) {
  /** Copies the list. */
  public StateGraph {
    states = List.copyOf(states);
  }

  /**
   * One abstract state.
   *
   * @param place what is about to be done; empty inside a built-in
   * @param text the same in words, in a line or a few
   * @param successors indices into {@link #states}
   */
  public record State(
      Optional<Place> place, Context context, String text, List<Integer> successors) {
    /** Copies the list. */
    public State {
      successors = List.copyOf(successors);
    }
  }
}
