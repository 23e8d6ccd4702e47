package org.yoctocfa.cli.internal.semantics;

import java.util.Map;
import org.yoctocfa.cli.internal.shell.Table;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.concrete.Outcome;

/** How reports name the end of a run. */
public final class Outcomes {
  private Outcomes() {}

  static String kind(Outcome outcome) {
    return outcome instanceof Outcome.Value
        ? "value"
        : outcome instanceof Outcome.Failure ? "failure" : "limit";
  }

  static String text(Outcome outcome) {
    if (outcome instanceof Outcome.Value value) {
      return value.text();
    }
    return outcome instanceof Outcome.Failure failure
        ? failure.message()
        : ((Outcome.Limit) outcome).message();
  }

  /** A row for each semantics, by its name. */
  public static Table table(Map<String, Outcome> outcomes) {
    Table table = new Table("Semantics", "Steps", "Ends in", "Result").alignRight(1);
    outcomes.forEach(
        (name, outcome) ->
            table.row(
                name,
                Long.toString(outcome.steps()),
                kind(outcome),
                Words.brief(text(outcome), 120)));
    return table;
  }
}
