package org.yoctocfa.analysis.internal.client.rules;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.analysis.Result;

/** Reports the operations that may fail in the way that the rule is named after. */
record FailingOperation(String name, String description) implements FindingRule {
  @Override
  public List<Finding> check(Result result) {
    List<Finding> findings = new ArrayList<>();
    for (Result.Failure failure : result.failures()) {
      if (failure.kind().equals(name)) {
        Finding.Certainty certainty =
            failure.always() ? Finding.Certainty.DEFINITE : Finding.Certainty.POSSIBLE;
        findings.add(new Finding(failure.place(), name, certainty, failure.message()));
      }
    }
    return findings;
  }
}
