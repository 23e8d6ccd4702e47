package org.yoctocfa.concrete.internal.ladder;

import org.pcollections.OrderedPMap;
import org.pcollections.PMap;
import org.yoctocfa.concrete.internal.ladder.LadderClosure.Nested;
import org.yoctocfa.concrete.internal.paper.Derivation;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;

/** The mistake that the text warns of: Step 1, but a body runs in the environment of its caller. */
public final class DynamicStep1 {
  private final StepCounter run;
  private final Derivation derivation;

  public DynamicStep1(StepCounter run) {
    this.run = run;
    this.derivation = new Derivation(run);
  }

  public String answer(Expr program) {
    return LadderJson.of(evaluate(program, OrderedPMap.empty()), run);
  }

  public Nested evaluate(Expr term, PMap<String, Nested> environment) {
    derivation.open();
    return switch (term.form()) {
      case FUNCTION -> derivation.conclude("Function", environment, term, close(term, environment));
      case CALL -> derivation.conclude("Call", environment, term, call(term, environment));
      default -> derivation.conclude("Variable", environment, term, lookUp(term, environment));
    };
  }

  private Nested close(Expr function, PMap<String, Nested> environment) {
    return new Nested(function, environment);
  }

  private Nested call(Expr call, PMap<String, Nested> environment) {
    Nested callee = evaluate(call.callee(), environment);
    Nested argument = evaluate(call.argument(), environment);
    Binder parameter = callee.function().parameter();
    PMap<String, Nested> inside = environment.plus(parameter.name(), argument);
    return evaluate(callee.function().body(), inside);
  }

  private Nested lookUp(Expr variable, PMap<String, Nested> environment) {
    return run.defined(environment.get(variable.name()), variable);
  }
}
