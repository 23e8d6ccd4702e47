package org.yoctocfa.concrete;

import java.util.Optional;
import org.yoctocfa.syntax.Place;

/** How a run ended. */
public sealed interface Outcome {
  /** The steps that it took. */
  long steps();

  /**
   * It ended with a value.
   *
   * @param text the value, as {@code run} prints it
   */
  record Value(String text, long steps) implements Outcome {}

  /**
   * The program failed.
   *
   * @param message what went wrong, without the place
   */
  record Failure(String message, Optional<Place> place, long steps) implements Outcome {}

  /**
   * It was stopped at a limit.
   *
   * @param message names the limit, and the option that raises it if there is one
   */
  record Limit(String message, long steps) implements Outcome {
    /** The outcome of a run that used up its steps. */
    public static Limit ofSteps(long steps) {
      return new Limit(
          "the limit of " + steps + " steps was reached; --max-steps raises it", steps);
    }
  }
}
