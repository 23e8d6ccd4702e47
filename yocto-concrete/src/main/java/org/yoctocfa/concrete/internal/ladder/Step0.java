package org.yoctocfa.concrete.internal.ladder;

import org.yoctocfa.concrete.internal.paper.Derivation;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;

/** Step 0: a call substitutes the argument for the parameter. */
public final class Step0 {
  private static final String NO_ENVIRONMENT = "";

  private final StepCounter run;
  private final Derivation derivation;

  public Step0(StepCounter run) {
    this.run = run;
    this.derivation = new Derivation(run);
  }

  public String answer(Expr program) {
    return run.printable(evaluate(program)).toString();
  }

  public Expr evaluate(Expr term) {
    derivation.open();
    return switch (term.form()) {
      case FUNCTION -> derivation.conclude("Function", NO_ENVIRONMENT, term, term);
      case CALL -> derivation.conclude("Call", NO_ENVIRONMENT, term, call(term));
      default -> throw run.undefined(term);
    };
  }

  private Expr call(Expr call) {
    Expr callee = evaluate(call.callee());
    Expr argument = evaluate(call.argument());
    Binder parameter = callee.parameter();
    return evaluate(run.substitution().apply(callee.body(), parameter.name(), argument));
  }
}
