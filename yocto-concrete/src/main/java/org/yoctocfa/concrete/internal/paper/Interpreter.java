package org.yoctocfa.concrete.internal.paper;

import java.util.function.BiFunction;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Term;
import org.yoctocfa.syntax.internal.term.Expr;

/**
 * One of the papers' semantics.
 *
 * @param evaluator gives the text of a program's value, or ends the run early through {@link
 *     StepCounter}
 */
public record Interpreter(
    Language language,
    String name,
    String description,
    BiFunction<Program, StepCounter, String> evaluator)
    implements Semantics {
  /** A semantics of a language whose programs are terms. */
  public static Semantics ofTerms(
      Language language,
      String name,
      String description,
      BiFunction<Expr, StepCounter, String> evaluator) {
    return new Interpreter(
        language,
        name,
        description,
        (program, run) -> evaluator.apply((Expr) Term.of(program), run));
  }

  @Override
  public Outcome run(Program program, RunOptions options) {
    require(program, language);
    return StepCounter.of(options, run -> evaluator.apply(program, run));
  }

  /** Refuses a program of another language. */
  public static Program require(Program program, Language language) {
    if (program.language() != language) {
      throw new IllegalArgumentException(
          "the program is in " + program.language() + ", not " + language);
    }
    return program;
  }

  @Override
  public String toString() {
    return name;
  }
}
