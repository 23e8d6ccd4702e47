package org.yoctocfa.concrete.internal.paper;

import java.util.Optional;
import org.yoctocfa.concrete.Step;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.term.Expr;

/** Keeps count of a big-step run, in which a step is one judgement, and traces its conclusions. */
public final class Derivation {
  /** What the deep stack holds with room to spare. The default step limit comes first. */
  private static final int MAX_DEPTH = 1_000_000;

  private final StepCounter run;
  private int depth;

  public Derivation(StepCounter run) {
    this.run = run;
  }

  /** Opens a judgement, which {@link #conclude} closes. */
  public void open() {
    run.step();
    if (++depth > MAX_DEPTH) {
      throw run.limit("the limit of " + MAX_DEPTH + " nested judgements was reached");
    }
  }

  /** How many judgements are open. */
  public int depth() {
    return depth;
  }

  /** Concludes {@code environment ⊢ term ⇓ value}, and gives the value. */
  public <V> V conclude(String rule, Object environment, Expr term, V value) {
    return conclude(rule, environment, term.place(), term, value);
  }

  /** The environment, the term and the value are written as {@link Notation} says. */
  public <V> V conclude(String rule, Object environment, Place place, Object term, V value) {
    depth--;
    if (run.isTraced()) {
      run.trace(
          new Step.Judgement(
              rule,
              Optional.of(place),
              depth,
              Notation.of(environment, run.addressNames()),
              Notation.of(term),
              Notation.of(value, run.addressNames())));
    }
    return value;
  }
}
