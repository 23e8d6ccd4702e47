package org.yoctocfa.analysis.internal.client.rules;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.analysis.Result;

final class UnreachableFunction implements FindingRule {
  @Override
  public String name() {
    return "unreachable-function";
  }

  @Override
  public String description() {
    return "No run calls a function";
  }

  @Override
  public List<Finding> check(Result result) {
    // What is not called for want of a module would only bury the finding that says so.
    if (UncaughtException.unloadableModule(result) != null) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    for (Result.Function function : result.functions()) {
      if (!function.reachable()) {
        String subject = function.name().isEmpty() ? "this function" : function.name();
        findings.add(
            new Finding(
                function.place(),
                name(),
                Finding.Certainty.DEFINITE,
                subject + " is never called"));
      }
    }
    return findings;
  }
}
