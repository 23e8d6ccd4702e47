package org.yoctocfa.analysis.internal.ladder;

import org.pcollections.OrderedPMap;
import org.pcollections.PMap;
import org.yoctocfa.concrete.internal.ladder.LadderClosure.Indirect;
import org.yoctocfa.concrete.internal.ladder.LadderJson;
import org.yoctocfa.concrete.internal.paper.Derivation;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;

/** Step 3: a parameter is its own address, so there are finitely many and each holds a set. */
public final class Step3 {
  private final StepCounter run;
  private final Derivation derivation;
  private PMap<Binder, ClosureSet> store = OrderedPMap.empty();

  public Step3(StepCounter run) {
    this.run = run;
    this.derivation = new Derivation(run);
  }

  public String answer(Expr program) {
    return LadderJson.of(evaluate(program, OrderedPMap.empty()), store, run);
  }

  public ClosureSet evaluate(Expr term, PMap<String, Binder> environment) {
    derivation.open();
    return switch (term.form()) {
      case FUNCTION -> derivation.conclude("Function", environment, term, close(term, environment));
      case CALL -> derivation.conclude("Call", environment, term, call(term, environment));
      default -> derivation.conclude("Variable", environment, term, lookUp(term, environment));
    };
  }

  private ClosureSet close(Expr function, PMap<String, Binder> environment) {
    return ClosureSet.of(new Indirect<>(function, environment));
  }

  private ClosureSet call(Expr call, PMap<String, Binder> environment) {
    ClosureSet value = ClosureSet.none();
    for (Indirect<Binder> callee : evaluate(call.callee(), environment)) {
      ClosureSet argument = evaluate(call.argument(), environment);
      Binder address = callee.function().parameter();
      store = store.plus(address, fetch(address).join(argument, run));
      PMap<String, Binder> inside = callee.environment().plus(address.name(), address);
      value = value.join(evaluate(callee.function().body(), inside), run);
    }
    return value;
  }

  private ClosureSet lookUp(Expr variable, PMap<String, Binder> environment) {
    return fetch(run.defined(environment.get(variable.name()), variable));
  }

  public ClosureSet fetch(Binder address) {
    return store.getOrDefault(address, ClosureSet.none());
  }
}
