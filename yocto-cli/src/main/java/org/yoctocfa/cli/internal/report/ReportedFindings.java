package org.yoctocfa.cli.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.assembly.Findings;
import org.yoctocfa.cli.internal.text.Json;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/** The findings that a report shows, and the order in which people want them. */
public final class ReportedFindings {
  public static final String POLLUTION = "prototype-pollution";
  static final String UNREACHABLE = "unreachable-function";
  static final String UNCAUGHT = "uncaught-exception";

  /** How many findings each means left out. One that several would is counted for the first. */
  public record LeftOut(int byRules, int byScope, int byComments) {
    public boolean isEmpty() {
      return byRules + byScope + byComments == 0;
    }

    Map<String, Object> counts() {
      return Json.object("rules", byRules, "scope", byScope, "comments", byComments);
    }

    /** What every report says unless this is empty. */
    public String sentence() {
      StringJoiner parts = new StringJoiner(", ", "Left out: ", ".");
      if (byRules > 0) {
        parts.add(Words.count(byRules, "finding") + " by --rules");
      }
      if (byScope > 0) {
        parts.add(Words.count(byScope, "finding") + " by --scope");
      }
      if (byComments > 0) {
        parts.add(Words.count(byComments, "finding") + " by yocto-ignore comments");
      }
      return parts.toString();
    }
  }

  /** The order of findings within the project, or within the dependencies. */
  private enum Rank {
    SURE_ERROR,
    UNREACHABLE_CODE,
    POSSIBLE_FLOW,
    POSSIBLE_ERROR,
    CAUGHT_ERROR
  }

  private final Result result;
  private final FindingFilter filter;
  private final ProjectFiles files;
  private final IgnoreComments comments;
  private final List<Finding> kept = new ArrayList<>();
  private final Map<Place, Set<String>> caught = new HashMap<>();
  private final LeftOut leftOut;

  ReportedFindings(
      Result result, FindingFilter filter, ProjectFiles files, IgnoreComments comments) {
    this.result = result;
    this.filter = filter;
    this.files = files;
    this.comments = comments;
    int byRules = 0;
    int byScope = 0;
    int byComments = 0;
    for (Finding finding : result.findings()) {
      if (filter.rulesOff().contains(finding.rule())) {
        byRules++;
      } else if (filter.scope() == FindingFilter.Scope.PROJECT && !files.isOwn(finding.place())) {
        byScope++;
      } else if (comments.silence(finding)) {
        byComments++;
      } else {
        kept.add(finding);
      }
    }
    this.leftOut = new LeftOut(byRules, byScope, byComments);
    for (Result.Failure failure : result.failures()) {
      if (failure.caught()) {
        caught.computeIfAbsent(failure.place(), unused -> new HashSet<>()).add(failure.kind());
      }
    }
  }

  /** In the order of the result. */
  public List<Finding> kept() {
    return kept;
  }

  /** Those that concern the project first, and among them the most certain first. */
  public List<Finding> ranked() {
    Map<Integer, List<Finding>> byRank = new TreeMap<>();
    for (Finding finding : kept) {
      int rank = rankOf(finding).ordinal() + (concernsProject(finding) ? 0 : Rank.values().length);
      byRank.computeIfAbsent(rank, unused -> new ArrayList<>()).add(finding);
    }
    List<Finding> ranked = new ArrayList<>();
    for (List<Finding> findings : byRank.values()) {
      ranked.addAll(findings);
    }
    return ranked;
  }

  public LeftOut leftOut() {
    return leftOut;
  }

  FindingFilter.Scope scope() {
    return filter.scope();
  }

  /** Whether it is an error that the program always catches. */
  public boolean isCaught(Finding finding) {
    return caught.getOrDefault(finding.place(), Set.of()).contains(finding.rule());
  }

  /**
   * Whether it is in the project's own files, or its path leads through them, or it ends every run.
   */
  public boolean concernsProject(Finding finding) {
    for (Explanation.Step step : finding.path()) {
      if (files.isOwn(step.place())) {
        return true;
      }
    }
    return files.isOwn(finding.place())
        || (finding.rule().equals(UNCAUGHT) && Findings.isDefiniteButForUnmodelled(finding));
  }

  public int count(Finding.Certainty certainty) {
    int count = 0;
    for (Finding finding : kept) {
      count += finding.certainty() == certainty ? 1 : 0;
    }
    return count;
  }

  /** A warning for each name in the project's {@code yocto-ignore} comments that is no rule. */
  public List<String> unknownInComments(Collection<String> rules) {
    List<String> warnings = new ArrayList<>();
    for (Source file : result.files()) {
      if (files.dependencyOf(file).isEmpty()) {
        for (IgnoreComments.Comment comment : comments.in(file)) {
          for (String rule : comment.rules()) {
            if (!rules.contains(rule)) {
              warnings.add(
                  files.of(comment.place())
                      + ": warning: yocto-ignore names '"
                      + rule
                      + "', which is no rule; a reason goes after --");
              break;
            }
          }
        }
      }
    }
    return warnings;
  }

  private Rank rankOf(Finding finding) {
    if (isCaught(finding)) {
      return Rank.CAUGHT_ERROR;
    } else if (Findings.isDefiniteButForUnmodelled(finding)) {
      return finding.rule().equals(UNREACHABLE) ? Rank.UNREACHABLE_CODE : Rank.SURE_ERROR;
    }
    return finding.path().isEmpty() ? Rank.POSSIBLE_ERROR : Rank.POSSIBLE_FLOW;
  }
}
