package org.yoctocfa.analysis;

import java.util.List;
import java.util.Optional;
import org.yoctocfa.syntax.Place;

/**
 * A shortest chain of steps that brings one value to a variable or a callee. Not for implementing.
 */
public interface Explanation {
  /** The one value that it follows, as reports print it: {@code function f}, {@code 3}. */
  String value();

  /** That value, if it is one of the user's functions. */
  Optional<Result.Function> function();

  /** Never empty. The first step is where the value is made; the last is where it was asked for. */
  List<Step> steps();

  /**
   * One link of the chain.
   *
   * @param text what happens, to be read after the value: {@code is passed to x}
   * @param merged whether the abstraction joins here what a run keeps apart, so that the value may
   *     go on to places that it never really reaches
   */
  record Step(Place place, Kind kind, String text, boolean merged) {}

  /** What a step does with the value. */
  enum Kind {
    /** Creates or computes it. */
    ORIGIN,
    /** Gives it to a variable. */
    ASSIGNMENT,
    /** Passes it to a function, as an argument or as {@code this}. */
    ARGUMENT,
    /** Returns it to a caller. */
    RETURN,
    /** Throws or catches it. */
    THROW,
    /** Writes it to a property. */
    WRITE,
    /** Reads it from a property or a variable. */
    READ,
    /** Calls it. */
    CALL
  }
}
