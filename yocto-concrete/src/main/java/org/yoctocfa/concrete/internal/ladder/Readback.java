package org.yoctocfa.concrete.internal.ladder;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.syntax.internal.term.Expr;

/**
 * Turns a closure back into Step 0's kind of value, by doing the substitutions that were put off.
 * In this form the answers of all the steps can be compared.
 */
public final class Readback<B> {
  private final StepCounter run;
  private final Function<B, Optional<? extends LadderClosure<B>>> fetch;
  private final Map<LadderClosure<B>, Expr> done = new IdentityHashMap<>();
  private final Set<LadderClosure<B>> open = Collections.newSetFromMap(new IdentityHashMap<>());

  /** A name stays as it is if {@code fetch} gives nothing for what it is bound to. */
  public Readback(StepCounter run, Function<B, Optional<? extends LadderClosure<B>>> fetch) {
    this.run = run;
    this.fetch = fetch;
  }

  public Expr of(LadderClosure<B> closure) {
    Expr term = done.get(closure);
    if (term == null) {
      open.add(closure);
      Map<String, Expr> values = new HashMap<>();
      for (String name : closure.function().freeVariables()) {
        Optional.ofNullable(closure.environment().get(name))
            .flatMap(fetch)
            .filter(value -> !open.contains(value))
            .ifPresent(value -> values.put(name, of(value)));
      }
      open.remove(closure);
      term = run.substitution().apply(closure.function(), values);
      done.put(closure, term);
    }
    return term;
  }
}
