package org.yoctocfa.concrete;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.pcollections.OrderedPMap;
import org.yoctocfa.concrete.internal.javascripty.BigStep;
import org.yoctocfa.concrete.internal.javascripty.SmallStep;
import org.yoctocfa.concrete.internal.javascripty.Values;
import org.yoctocfa.concrete.internal.paper.Interpreter;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.Term;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Substitution;

/** JavaScripty, the language of Lab 3 of the course CSCI 3155, with its two semantics. */
public final class JavaScripty {
  /** Figures 7 to 9: small steps by substitution, so static scoping. */
  public static final Semantics SMALL_STEP =
      Interpreter.ofTerms(
          Language.JAVASCRIPTY,
          "small-step",
          "Small steps by substitution: static scoping",
          (term, run) -> Values.answer(new SmallStep(term, run).finish(), run));

  /** Figures 4 to 6: big steps in one environment, so dynamic scoping. */
  public static final Semantics DYNAMIC =
      Interpreter.ofTerms(
          Language.JAVASCRIPTY,
          "dynamic",
          "Big steps in one environment: dynamic scoping",
          (term, run) -> Values.answer(new BigStep(run).evaluate(term, OrderedPMap.empty()), run));

  private JavaScripty() {}

  /** Reads a program's text as a term; throws {@code SourceException} if it is not JavaScripty. */
  public static Term parse(String text) {
    return Term.of(Program.parse(Source.of("[text]", text), Language.JAVASCRIPTY));
  }

  /** {@code term[value/name]}. A binder that would capture a name of the value is renamed. */
  public static Term substitute(Term term, Term value, String name) {
    return DeepStack.call(
        () -> new Substitution(nodes -> {}).apply((Expr) term, name, (Expr) value));
  }

  /**
   * Takes one step. A type error steps to the value {@code typeerror}, which then spreads outwards.
   *
   * @param output is given the line that the step logs, if it logs one
   * @return empty if the term is a value, or if an unbound name is next
   */
  public static Optional<Term> step(Term term, Consumer<String> output) {
    RunOptions options =
        RunOptions.defaults(Language.JAVASCRIPTY).withMaxSteps(Long.MAX_VALUE).withOutput(output);
    return DeepStack.call(
        () -> {
          SmallStep machine = new SmallStep((Expr) term, new StepCounter(options));
          try {
            return machine.step() ? Optional.of(machine.term()) : Optional.empty();
          } catch (StepCounter.Ended ended) {
            if (ended.outcome() instanceof Outcome.Limit limit) {
              throw new IllegalStateException(limit.message(), ended);
            }
            return Optional.empty();
          }
        });
  }

  /** Applies {@code next} to a term and the count of its calls so far, until it gives nothing. */
  public static Term iterate(Term first, BiFunction<Term, Integer, Optional<Term>> next) {
    Term term = first;
    for (int count = 0; ; count++) {
      Optional<Term> following = next.apply(term, count);
      if (following.isEmpty()) {
        return term;
      }
      term = following.get();
    }
  }
}
