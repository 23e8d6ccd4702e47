package org.yoctocfa.concrete.pure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.syntax.Program;

/**
 * The thesis's test of purity (Definitions 4 and 5) on one program: strategies are weakly
 * equivalent if all that give an answer give the same.
 *
 * @param outcomes how each strategy ended, by its name
 */
public record Purity(Map<String, Outcome> outcomes) {
  /** Keeps a copy of the map, in its order. */
  public Purity {
    outcomes = Collections.unmodifiableMap(new LinkedHashMap<>(outcomes));
  }

  /** Runs a program under the thesis's three strategies. */
  public static Purity check(Program program) {
    return check(program, Pure.STRATEGIES, RunOptions.defaults(program.language()));
  }

  /** Runs a program under any strategies with distinct names, such as one of your own. */
  public static Purity check(Program program, List<Semantics> strategies, RunOptions options) {
    Map<String, Outcome> outcomes = new LinkedHashMap<>();
    for (Semantics strategy : strategies) {
      if (outcomes.put(strategy.name(), strategy.run(program, options)) != null) {
        throw new IllegalArgumentException("two strategies are named " + strategy.name());
      }
    }
    return new Purity(outcomes);
  }

  /** The answers, one for each strategy that was neither stuck nor stopped. */
  public List<String> answers() {
    List<String> answers = new ArrayList<>();
    for (Outcome outcome : outcomes.values()) {
      if (outcome instanceof Outcome.Value value) {
        answers.add(value.text());
      }
    }
    return answers;
  }

  /** Whether no two answers differ. */
  public boolean holds() {
    return Set.copyOf(answers()).size() <= 1;
  }
}
