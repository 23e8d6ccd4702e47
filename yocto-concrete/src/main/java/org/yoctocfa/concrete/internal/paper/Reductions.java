package org.yoctocfa.concrete.internal.paper;

import java.util.List;
import java.util.Optional;
import org.yoctocfa.concrete.Step;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;
import org.yoctocfa.syntax.internal.term.TermPrinter;

/** Describes the steps of the small-step semantics for a trace. */
public final class Reductions {
  /** A context of more layers than this is shown only near its hole. */
  public static final int MOST_LAYERS = 200;

  /** How many layers of such a context are shown. */
  public static final int NEAREST_LAYERS = 12;

  private static final int ROOM = 2000;

  private Reductions() {}

  /** What stands for the redex in the context that {@link #describe} takes. */
  public static Expr hole(Place place) {
    return Expr.variable(TermPrinter.HOLE, place);
  }

  /** Marks a term as one whose surroundings are left out. */
  public static Expr excerpt(Expr term) {
    return term.is(Form.EXCERPT) ? term : Expr.of(Form.EXCERPT, term.place(), term);
  }

  public static Step describe(
      String rule, List<String> search, Expr context, Expr redex, Expr contractum) {
    TermPrinter.Rewrite text = TermPrinter.rewrite(context, redex, contractum, ROOM);
    return new Step.Reduction(
        rule,
        Optional.of(redex.place()),
        search,
        text.before(),
        text.redex(),
        text.after(),
        text.contractum());
  }
}
