package org.yoctocfa.analysis.internal.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.analysis.PluginException;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Source;

/** Applies rules, takes back the certainty that a result does not warrant, and sorts. */
public final class Findings implements Function<Result, List<Finding>> {
  private static final String ONLY_DOUBT = "the only doubt is what unmodelled code may do";

  private final List<FindingRule> rules;

  public Findings(List<FindingRule> rules) {
    this.rules = rules;
  }

  @Override
  public List<Finding> apply(Result result) {
    List<Finding> findings = new ArrayList<>();
    for (FindingRule rule : rules) {
      for (Finding finding : Guard.of(rule).check(result)) {
        if (finding == null) {
          throw new PluginException(Guard.describe(rule) + " returned null among its findings");
        }
        findings.add(finding);
      }
    }
    findings.sort(new SurestFirst(result.files()));
    if (!result.complete()) {
      return doubt(findings, "the analysis was cut short");
    }
    return result.unmodelled().isEmpty() ? List.copyOf(findings) : doubt(findings, ONLY_DOUBT);
  }

  /** Whether a finding is definite, or would be if nothing were unmodelled or assumed. */
  public static boolean isDefiniteButForUnmodelled(Finding finding) {
    return finding.certainty() == Finding.Certainty.DEFINITE
        || finding.message().endsWith(" (" + ONLY_DOUBT + ")");
  }

  private static List<Finding> doubt(List<Finding> findings, String reason) {
    List<Finding> doubted = new ArrayList<>(findings.size());
    for (Finding finding : findings) {
      doubted.add(
          finding.certainty() == Finding.Certainty.POSSIBLE
              ? finding
              : new Finding(
                  finding.place(),
                  finding.rule(),
                  Finding.Certainty.POSSIBLE,
                  finding.message() + " (" + reason + ")",
                  finding.path()));
    }
    return List.copyOf(doubted);
  }

  private static final class SurestFirst implements Comparator<Finding> {
    private final List<Source> files;

    SurestFirst(List<Source> files) {
      this.files = files;
    }

    @Override
    public int compare(Finding a, Finding b) {
      if (a.certainty() != b.certainty()) {
        return a.certainty().compareTo(b.certainty());
      }
      return a.place().source() == b.place().source()
          ? Integer.compare(a.place().start(), b.place().start())
          : Integer.compare(files.indexOf(a.place().source()), files.indexOf(b.place().source()));
    }
  }
}
