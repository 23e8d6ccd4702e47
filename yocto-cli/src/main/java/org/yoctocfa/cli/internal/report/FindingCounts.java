package org.yoctocfa.cli.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.syntax.Source;

/** The findings of a report, counted for each rule and for each dependency. */
final class FindingCounts {
  private static final class Tally {
    int definite;
    int possible;

    void add(Finding finding) {
      if (finding.certainty() == Finding.Certainty.DEFINITE) {
        definite++;
      } else {
        possible++;
      }
    }

    int total() {
      return definite + possible;
    }

    @Override
    public String toString() {
      if (definite == 0) {
        return possible == 0 ? "none" : possible + " possible";
      }
      return definite + " definite" + (possible == 0 ? "" : ", " + possible + " possible");
    }
  }

  /** The findings of one rule. */
  record OfRule(String name, Tally own, Tally foreign) {}

  /** What was found in one package. Those with the most errors come first. */
  static final class OfDependency implements Comparable<OfDependency> {
    private final String name;
    private final Tally errors = new Tally();
    private int files;
    private int functions;
    private int reachable;

    private OfDependency(String name) {
      this.name = name;
    }

    @Override
    public int compareTo(OfDependency other) {
      return errors.definite != other.errors.definite
          ? other.errors.definite - errors.definite
          : errors.possible != other.errors.possible
              ? other.errors.possible - errors.possible
              : name.compareTo(other.name);
    }
  }

  private final Map<String, OfRule> rules = new LinkedHashMap<>();
  private final Map<String, OfDependency> dependencies = new LinkedHashMap<>();

  FindingCounts(Report report, List<Finding> ranked) {
    ProjectFiles files = report.files();
    for (Source file : report.result().files()) {
      String name = files.dependencyOf(file);
      if (!name.isEmpty()) {
        dependencies.computeIfAbsent(name, OfDependency::new).files++;
      }
    }
    for (Result.Function function : report.result().functions()) {
      OfDependency dependency = dependencies.get(files.dependencyOf(function.place().source()));
      if (dependency != null) {
        dependency.functions++;
        dependency.reachable += function.reachable() ? 1 : 0;
      }
    }
    for (Finding finding : ranked) {
      OfRule rule =
          rules.computeIfAbsent(finding.rule(), name -> new OfRule(name, new Tally(), new Tally()));
      OfDependency dependency = dependencies.get(files.dependencyOf(finding.place().source()));
      (dependency == null ? rule.own() : rule.foreign()).add(finding);
      if (dependency != null && !finding.rule().equals(ReportedFindings.UNREACHABLE)) {
        dependency.errors.add(finding);
      }
    }
  }

  boolean hasDependencies() {
    return !dependencies.isEmpty();
  }

  Section<OfRule> byRule() {
    return new Section<>(
        "Findings by rule",
        new ArrayList<>(rules.values()),
        rule ->
            dependencies.isEmpty()
                ? new String[] {rule.name(), rule.own().toString()}
                : new String[] {
                  rule.name(), rule.own() + " in the project", rule.foreign() + " in dependencies"
                });
  }

  Section<OfDependency> byDependency() {
    List<OfDependency> sorted = new ArrayList<>(dependencies.values());
    Collections.sort(sorted);
    return new Section<>("Dependencies", sorted, FindingCounts::cells);
  }

  private static String[] cells(OfDependency dependency) {
    Tally errors = dependency.errors;
    return new String[] {
      dependency.name,
      Words.count(dependency.files, "file"),
      dependency.reachable + " of " + Words.count(dependency.functions, "function") + " reachable",
      errors.total() == 0 ? "" : errors + (errors.total() == 1 ? " error" : " errors")
    };
  }
}
