package org.yoctocfa.analysis.internal.testing.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.analysis.HostFunction;
import org.yoctocfa.analysis.internal.testing.generate.RandomClient;

/** The rules, models and checks of a campaign that no run has put to the test so far. */
public final class Unexercised {
  private static final List<String> STANDARD_RULES =
      Configuration.defaults().rules().stream().map(FindingRule::name).toList();

  private final Set<String> expected = new LinkedHashSet<>();
  private final Set<String> exercised = new LinkedHashSet<>();

  static String check(String name) {
    return "the check " + name;
  }

  public static boolean isCheck(String part) {
    return part.startsWith(check(""));
  }

  /** Only a check can say what a finding claims, so one of the rule's name stands in for it. */
  static String rule(String name) {
    return "the rule " + name;
  }

  static String model(String name) {
    return "the model of " + name;
  }

  /** What a run under a configuration, and with some checks, could exercise. */
  static Set<String> partsOf(Configuration configuration, Set<String> checks) {
    Set<String> parts = new LinkedHashSet<>();
    for (FindingRule rule : configuration.rules()) {
      if (!STANDARD_RULES.contains(rule.name())) {
        parts.add(rule(rule.name()));
      }
    }
    for (HostFunction function : configuration.hostFunctions()) {
      if (!function.equals(RandomClient.load())) {
        parts.add(model(function.name()));
      }
    }
    configuration.hostModules().forEach(module -> parts.add(model(module.name())));
    checks.forEach(name -> parts.add(check(name)));
    return parts;
  }

  void add(Set<String> parts, Set<String> done) {
    expected.addAll(parts);
    exercised.addAll(done);
  }

  List<String> list() {
    return expected.stream().filter(part -> !exercised.contains(part)).toList();
  }
}
