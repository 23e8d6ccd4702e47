package org.yoctocfa.cli.internal.sarif;

import static org.yoctocfa.cli.internal.sarif.Messages.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.FindingRule;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.report.Report;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Version;
import org.yoctocfa.cli.internal.text.Json;
import org.yoctocfa.cli.internal.text.Words;

/** The findings in SARIF 2.1.0, as GitHub's code scanning takes it. */
public final class SarifReport {
  private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

  /** GitHub shows no more of a path. */
  private static final int MOST_STEPS = 1_000;

  private static final int MOST_UNMODELLED = 1_000;

  private final Report report;
  private final Result result;
  private final Locations locations;
  private final Fingerprints fingerprints;

  public SarifReport(Report report) {
    this.report = report;
    this.result = report.result();
    this.locations = new Locations(result.files().get(0), report.files());
    this.fingerprints = new Fingerprints(result.findings());
  }

  /** Gives a warning if the log had no room for some findings, and otherwise none. */
  public List<String> write(Output out) {
    List<Finding> findings = report.findings().ranked();
    List<Object> results = UploadLimits.resultsThatFit(findings, this::result);
    int omitted = findings.size() - results.size();
    List<String> warnings =
        omitted == 0
            ? List.of()
            : List.of(
                "Left out to stay within GitHub's limits: the last "
                    + Words.count(omitted, "finding")
                    + " of "
                    + findings.size()
                    + ". --scope and --rules choose among them, and --format json has all.");
    Map<String, Object> run =
        Json.object(
            "tool", Json.object("driver", driver()),
            "invocations", List.of(invocation(warnings)),
            "columnKind", "utf16CodeUnits",
            "newlineSequences", List.of("\r\n", "\n", "\r", "\u2028", "\u2029"));
    locations.describeBase(run);
    run.put("results", results);
    run.put(
        "properties", Json.object("configuration", report.options(), "omittedResults", omitted));
    Json.print(Json.object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run)), 6, out);
    return warnings;
  }

  private Object driver() {
    List<Object> rules = new ArrayList<>();
    for (FindingRule rule : report.configuration().rules()) {
      rules.add(RuleDescriptions.of(rule));
    }
    return Json.object("name", "Yocto-CFA", "version", Version.get(), "rules", rules);
  }

  private Object invocation(List<String> warnings) {
    List<Object> notifications = new ArrayList<>();
    if (!result.complete()) {
      notifications.add(
          notification("error", "The analysis was cut short: findings may be missing."));
    }
    for (String warning : warnings) {
      notifications.add(notification("warning", warning));
    }
    for (String note : report.notes()) {
      notifications.add(notification("note", note));
    }
    for (Result.Loss loss : result.losses()) {
      Map<String, Object> notification =
          notification(
              "note", "Precision was lost. " + loss.cause() + ". Try " + loss.advice() + ".");
      notification.put("locations", List.of(locations.of(loss.place())));
      notifications.add(notification);
    }
    List<Result.Unmodelled> uses = result.unmodelled();
    for (Result.Unmodelled use : uses.subList(0, Math.min(uses.size(), MOST_UNMODELLED))) {
      Map<String, Object> notification =
          use.assumed()
              ? notification("note", "Assumed: " + use.name())
              : notification(
                  "warning", use.name() + " is not modelled, so no finding is definite.");
      notification.put("locations", List.of(locations.of(use.place())));
      notifications.add(notification);
    }
    if (uses.size() > MOST_UNMODELLED) {
      notifications.add(
          notification(
              "warning",
              "Left out: "
                  + Words.count(uses.size() - MOST_UNMODELLED, "more place")
                  + " with something unmodelled or assumed."));
    }
    return Json.object(
        "executionSuccessful", result.complete(), "toolExecutionNotifications", notifications);
  }

  private static Map<String, Object> notification(String level, String text) {
    return Json.object("level", level, "message", message(text));
  }

  private Object result(Finding finding) {
    String text = report.messageOf(finding);
    Map<String, Object> json =
        Json.object(
            "ruleId", finding.rule(),
            "level", levelOf(finding),
            "message", message(text.isBlank() ? finding.rule() : text),
            "locations", List.of(locations.of(finding.place())),
            "partialFingerprints", Json.object("primaryLocationLineHash", fingerprints.of(finding)),
            "properties", Json.object("certainty", Option.nameOf(finding.certainty())));
    if (!finding.path().isEmpty()) {
      json.put("codeFlows", List.of(codeFlow(finding.path())));
    }
    return json;
  }

  private String levelOf(Finding finding) {
    if (report.findings().isCaught(finding)) {
      return "note";
    }
    return finding.certainty() == Finding.Certainty.DEFINITE ? "error" : "warning";
  }

  /** A path that is too long loses its middle, and the step after the gap says so. */
  private Object codeFlow(List<Explanation.Step> path) {
    List<Object> steps = new ArrayList<>();
    int skipped = Math.max(0, path.size() - MOST_STEPS);
    for (int i = 0; i < path.size() - skipped; i++) {
      Explanation.Step step = path.get(i < MOST_STEPS / 2 ? i : i + skipped);
      String gap =
          i == MOST_STEPS / 2 && skipped > 0
              ? "(after " + Words.count(skipped, "step") + " left out) "
              : "";
      Map<String, Object> location = locations.of(step.place());
      location.put("message", message(gap + report.files().shorten(step.text())));
      steps.add(Json.object("location", location));
    }
    return Json.object("threadFlows", List.of(Json.object("locations", steps)));
  }
}
