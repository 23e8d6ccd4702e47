package org.yoctocfa.analysis.internal.client.rules;

import java.util.List;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

final class NeverReturns implements FindingRule {
  @Override
  public String name() {
    return "never-returns";
  }

  @Override
  public String description() {
    return "No run completes at all";
  }

  /** Whether a run may end without a value and without an exception. */
  static boolean mayExit(Result result) {
    return result.calls().stream().anyMatch(call -> call.builtins().contains("process.exit"));
  }

  @Override
  public List<Finding> check(Result result) {
    if (!result.complete() || !result.value().isEmpty() || !result.thrown().isEmpty()) {
      return List.of();
    }
    if (mayExit(result)) {
      return List.of();
    }
    Source entry = result.files().get(0);
    Place whole = new Place(entry, 0, entry.text().length());
    return List.of(
        new Finding(whole, name(), Finding.Certainty.DEFINITE, "the program never finishes"));
  }
}
