package org.yoctocfa.concrete.internal.ladder;

import java.util.Objects;
import org.pcollections.OrderedPMap;
import org.pcollections.PMap;
import org.yoctocfa.concrete.internal.ladder.LadderClosure.Indirect;
import org.yoctocfa.concrete.internal.paper.Derivation;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;

/** Step 2: an environment holds addresses and a store the values, so environments do not nest. */
public final class Step2 {
  private final StepCounter run;
  private final Derivation derivation;
  private PMap<Integer, Indirect<Integer>> store = OrderedPMap.empty();

  public Step2(StepCounter run) {
    this.run = run;
    this.derivation = new Derivation(run);
  }

  public String answer(Expr program) {
    return LadderJson.of(evaluate(program, OrderedPMap.empty()), store, run);
  }

  public Indirect<Integer> evaluate(Expr term, PMap<String, Integer> environment) {
    derivation.open();
    return switch (term.form()) {
      case FUNCTION -> derivation.conclude("Function", environment, term, close(term, environment));
      case CALL -> derivation.conclude("Call", environment, term, call(term, environment));
      default -> derivation.conclude("Variable", environment, term, lookUp(term, environment));
    };
  }

  private Indirect<Integer> close(Expr function, PMap<String, Integer> environment) {
    return new Indirect<>(function, environment);
  }

  private Indirect<Integer> call(Expr call, PMap<String, Integer> environment) {
    Indirect<Integer> callee = evaluate(call.callee(), environment);
    Indirect<Integer> argument = evaluate(call.argument(), environment);
    Binder parameter = callee.function().parameter();
    int address = store.size();
    store = store.plus(address, argument);
    PMap<String, Integer> inside = callee.environment().plus(parameter.name(), address);
    return evaluate(callee.function().body(), inside);
  }

  private Indirect<Integer> lookUp(Expr variable, PMap<String, Integer> environment) {
    return fetch(run.defined(environment.get(variable.name()), variable));
  }

  public Indirect<Integer> fetch(int address) {
    return Objects.requireNonNull(store.get(address));
  }
}
