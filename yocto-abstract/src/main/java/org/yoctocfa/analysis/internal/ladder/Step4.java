package org.yoctocfa.analysis.internal.ladder;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.pcollections.OrderedPMap;
import org.pcollections.PMap;
import org.yoctocfa.concrete.internal.ladder.LadderClosure.Indirect;
import org.yoctocfa.concrete.internal.ladder.LadderJson;
import org.yoctocfa.concrete.internal.paper.Derivation;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;

/** Step 4: a round evaluates each call once, and rounds go on until nothing grows. So it ends. */
public final class Step4 {
  private final StepCounter run;
  private final Derivation derivation;
  private PMap<Binder, ClosureSet> store = OrderedPMap.empty();

  /** With Step 3's addresses a term always has the same environment, so it alone is the key. */
  private final Map<Expr, ClosureSet> cache = new HashMap<>();

  private final Set<Expr> seen = new HashSet<>();
  private boolean grew;

  public Step4(StepCounter run) {
    this.run = run;
    this.derivation = new Derivation(run);
  }

  public String answer(Expr program) {
    return LadderJson.of(fixedPoint(program), store, run);
  }

  public ClosureSet fixedPoint(Expr program) {
    ClosureSet value;
    do {
      grew = false;
      seen.clear();
      value = evaluate(program, OrderedPMap.empty());
    } while (grew);
    return value;
  }

  public ClosureSet evaluate(Expr term, PMap<String, Binder> environment) {
    derivation.open();
    if (term.is(Form.CALL) && !seen.add(term)) {
      return derivation.conclude("Cached", environment, term, cached(term));
    }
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
    ClosureSet value = cached(call);
    for (Indirect<Binder> callee : evaluate(call.callee(), environment)) {
      ClosureSet argument = evaluate(call.argument(), environment);
      Binder address = callee.function().parameter();
      store = store.plus(address, grow(fetch(address), argument));
      PMap<String, Binder> inside = callee.environment().plus(address.name(), address);
      value = grow(value, evaluate(callee.function().body(), inside));
    }
    cache.put(call, value);
    return value;
  }

  private ClosureSet lookUp(Expr variable, PMap<String, Binder> environment) {
    return fetch(run.defined(environment.get(variable.name()), variable));
  }

  public ClosureSet fetch(Binder address) {
    return store.getOrDefault(address, ClosureSet.none());
  }

  private ClosureSet cached(Expr call) {
    return cache.getOrDefault(call, ClosureSet.none());
  }

  private ClosureSet grow(ClosureSet old, ClosureSet more) {
    ClosureSet joined = old.join(more, run);
    grew |= joined.size() > old.size();
    return joined;
  }
}
