package org.yoctocfa.cli.internal.commands;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.cli.internal.report.FindingFilter;
import org.yoctocfa.cli.internal.report.Report;
import org.yoctocfa.cli.internal.report.ReportedFindings;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.cli.internal.text.Words;

/**
 * The options that say which findings count: {@code --scope}, {@code --rules}, {@code --fail-on}.
 */
final class FindingOptions {
  private static final List<FindingFilter.Scope> SCOPES = List.of(FindingFilter.Scope.values());
  private static final List<Finding.Certainty> CERTAINTIES = List.of(Finding.Certainty.values());

  /** Rules that only some options switch on. Naming one is no mistake while it is off. */
  private static final List<String> OPTIONAL_RULES =
      List.of(ReportedFindings.POLLUTION, "tainted-flow");

  private final Option scope;
  private final Option rules;
  private final Option failOn;

  FindingOptions(Options options) {
    scope =
        options.choice("--scope", SCOPES, "Whose findings count; project leaves out node_modules");
    rules =
        options.value(
            "--rules", "RULES", "Only these rules, as in A,B; or all but these, as in -A,-B.");
    failOn = options.choice("--fail-on", CERTAINTIES, "Exit 1 if a finding is at least this sure");
  }

  /** Refuses a wrong value of any of the options, so that no analysis is made in vain. */
  FindingFilter filter(Configuration configuration) {
    threshold();
    Set<String> known = ruleNames(configuration);
    List<String> wanted = new ArrayList<>();
    Set<String> off = new HashSet<>();
    for (String list : rules.all()) {
      for (String word : list.split(",", -1)) {
        boolean isOff = word.strip().startsWith("-");
        String name = word.strip().substring(isOff ? 1 : 0);
        if (!known.contains(name)) {
          throw Stop.refused(
              "--rules: no rule is named '" + name + "'; there are " + String.join(", ", known));
        }
        (isOff ? off : wanted).add(name);
      }
    }
    for (String name : known) {
      if (!wanted.isEmpty() && !wanted.contains(name)) {
        off.add(name);
      }
    }
    return new FindingFilter(scope.choice(SCOPES, FindingFilter.Scope.ALL), off);
  }

  /** Warns of comments that silence nothing for a wrong name, and gives the exit status. */
  int judge(Report report, Terminal terminal) {
    ReportedFindings findings = report.findings();
    for (String warning : findings.unknownInComments(ruleNames(report.configuration()))) {
      terminal.say(warning);
    }
    int count =
        threshold() == Finding.Certainty.POSSIBLE
            ? findings.kept().size()
            : findings.count(Finding.Certainty.DEFINITE);
    if (!failOn.isGiven() || count == 0) {
      return Exit.DONE;
    }
    terminal.say(
        "yocto: --fail-on "
            + Option.nameOf(threshold())
            + " applies to "
            + Words.count(count, "finding"));
    return Exit.FAILED;
  }

  private Finding.Certainty threshold() {
    return failOn.choice(CERTAINTIES, Finding.Certainty.DEFINITE);
  }

  private static Set<String> ruleNames(Configuration configuration) {
    Set<String> names = new LinkedHashSet<>();
    for (FindingRule rule : configuration.rules()) {
      names.add(rule.name());
    }
    names.addAll(OPTIONAL_RULES);
    return names;
  }
}
