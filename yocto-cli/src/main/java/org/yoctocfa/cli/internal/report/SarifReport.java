package org.yoctocfa.cli.internal.report;

import com.google.common.net.UrlEscapers;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Version;
import org.yoctocfa.cli.internal.text.Json;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/** The findings in SARIF 2.1.0. */
public final class SarifReport {
  private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";

  private final Report report;
  private final Result result;

  public SarifReport(Report report) {
    this.report = report;
    this.result = report.result();
  }

  public void write(Output out) {
    List<?> rules =
        report.configuration().rules().stream()
            .map(
                rule ->
                    Json.object("id", rule.name(), "shortDescription", message(rule.description())))
            .toList();
    Object run =
        Json.object(
            "tool",
                Json.object(
                    "driver",
                    Json.object("name", "Yocto-CFA", "version", Version.get(), "rules", rules)),
            "invocations", List.of(invocation()),
            "columnKind", "utf16CodeUnits",
            "results", result.findings().stream().map(SarifReport::finding).toList(),
            "properties", Json.object("configuration", report.configuration().options()));
    Json.print(Json.object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run)), 6, out);
  }

  private Object invocation() {
    List<Object> notifications = new ArrayList<>();
    if (!result.complete()) {
      notifications.add(
          Json.object(
              "level",
              "error",
              "message",
              message("The analysis was cut short: findings may be missing.")));
    }
    for (Result.Unmodelled use : result.unmodelled()) {
      notifications.add(
          Json.object(
              "level",
              "warning",
              "message",
              message(use.name() + " is not modelled, so no finding is definite."),
              "locations",
              locations(use.place())));
    }
    return Json.object(
        "executionSuccessful", result.complete(), "toolExecutionNotifications", notifications);
  }

  private static Object finding(Finding finding) {
    Map<String, Object> result =
        Json.object(
            "ruleId", finding.rule(),
            "level", finding.certainty() == Finding.Certainty.DEFINITE ? "error" : "warning",
            "message", message(finding.message()),
            "locations", locations(finding.place()),
            "properties", Json.object("certainty", Option.nameOf(finding.certainty())));
    if (!finding.path().isEmpty()) {
      result.put("codeFlows", List.of(codeFlow(finding.path())));
    }
    return result;
  }

  private static Object codeFlow(List<Explanation.Step> path) {
    List<Object> steps = new ArrayList<>();
    for (Explanation.Step step : path) {
      Map<String, Object> location = location(step.place());
      location.put("message", message(step.text()));
      steps.add(Json.object("location", location));
    }
    return Json.object("threadFlows", List.of(Json.object("locations", steps)));
  }

  /** SARIF would read {@code a[0](1)} as a link, and braces as placeholders. */
  private static Object message(String text) {
    String unlinked =
        text.contains("](")
            ? text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
            : text;
    return Json.object("text", unlinked.replace("{", "{{").replace("}", "}}"));
  }

  private static Object locations(Place place) {
    return List.of(location(place));
  }

  private static Map<String, Object> location(Place place) {
    Place end = new Place(place.source(), place.end(), place.end());
    Object region =
        Json.object(
            "startLine",
            place.line(),
            "startColumn",
            place.column(),
            "endLine",
            end.line(),
            "endColumn",
            end.column());
    return Json.object(
        "physicalLocation",
        Json.object("artifactLocation", Json.object("uri", uri(place.source())), "region", region));
  }

  /** Relative to the current folder where it can be, since that is how CI services find files. */
  private static String uri(Source source) {
    String name = source.name();
    if (source.path().isPresent()) {
      Path here = Path.of("").toAbsolutePath();
      Path path = source.path().get().toAbsolutePath().normalize();
      if (!path.startsWith(here)) {
        return path.toUri().toASCIIString();
      }
      name = here.relativize(path).toString().replace(File.separatorChar, '/');
    }
    return UrlEscapers.urlPathSegmentEscaper().escape(name).replace("%2F", "/").replace(":", "%3A");
  }
}
