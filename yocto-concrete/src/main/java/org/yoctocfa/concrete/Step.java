package org.yoctocfa.concrete;

import java.util.List;
import java.util.Optional;
import org.yoctocfa.syntax.Place;

/** One entry of a trace. */
public sealed interface Step {
  /** The name of the rule that made it. */
  String rule();

  /** Where in the program the rule applies, if anywhere. */
  Optional<Place> place();

  /**
   * A step of a small-step semantics, which rewrites the redex of a term.
   *
   * @param search the rules that lead from the whole term to the redex, the outermost first
   * @param before the text of the term to the left of the redex
   * @param after the text to its right
   * @param contractum what takes the place of the redex
   */
  record Reduction(
      String rule,
      Optional<Place> place,
      List<String> search,
      String before,
      String redex,
      String after,
      String contractum)
      implements Step {}

  /**
   * A conclusion in the derivation of a big-step semantics. Its premises are the judgements before
   * it that are one level deeper.
   *
   * @param depth 0 for the whole program
   * @param environment the bindings in force; empty for a semantics that has none
   */
  record Judgement(
      String rule, Optional<Place> place, int depth, String environment, String term, String value)
      implements Step {}

  /**
   * A transition of a machine.
   *
   * @param depth the number of calls in progress
   * @param text what was done, in one line
   */
  record Transition(String rule, Optional<Place> place, int depth, String text) implements Step {}
}
