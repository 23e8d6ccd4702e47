package org.example;

import java.util.List;
import java.util.Set;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.analysis.Result;

/** Reports the variables that may hold both numbers and strings. */
public final class MixedTypes implements FindingRule {
  @Override
  public String name() {
    return "mixed-types";
  }

  @Override
  public List<Finding> check(Result result) {
    return result.variables().stream()
        .filter(variable -> variable.value().types().containsAll(Set.of("number", "string")))
        .map(
            variable ->
                new Finding(
                    variable.place(),
                    name(),
                    Finding.Certainty.POSSIBLE,
                    variable.name() + " may be " + variable.value().text()))
        .toList();
  }
}
