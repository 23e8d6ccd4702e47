package org.yoctocfa.concrete.pure;

import java.util.List;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.concrete.internal.paper.Interpreter;
import org.yoctocfa.concrete.internal.pure.Reducer;
import org.yoctocfa.concrete.internal.pure.Strategy;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.Term;
import org.yoctocfa.syntax.internal.term.Expr;

/** The three strategies. A term without letrec is reduced by the rules of the earlier figures. */
public final class Pure {
  /** Figures 5, 10 and 24. */
  public static final Semantics BY_VALUE =
      of(Strategy.BY_VALUE, "An argument is evaluated before the call");

  /** Figures 6, 11 and 22. */
  public static final Semantics BY_NAME =
      of(Strategy.BY_NAME, "An argument is evaluated at each use");

  /** Figures 8, 12 and 23. */
  public static final Semantics BY_NEED =
      of(Strategy.BY_NEED, "An argument is evaluated at its first use, and shared");

  /** By value, by name and by need. */
  public static final List<Semantics> STRATEGIES = List.of(BY_VALUE, BY_NAME, BY_NEED);

  private Pure() {}

  /** Reads a program's text; throws {@code SourceException} if it is not in the subset. */
  public static Program parse(String text) {
    return Program.parse(Source.of("[text]", text), Language.PURE);
  }

  static Expr term(Program program) {
    return (Expr) Term.of(Interpreter.require(program, Language.PURE));
  }

  private static Semantics of(Strategy strategy, String description) {
    return Interpreter.ofTerms(
        Language.PURE,
        strategy.toString(),
        description,
        (term, run) -> new Reducer(term, strategy, run).answer());
  }
}
