package org.yoctocfa.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Finding;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.text.Json;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/** The report that {@code docs/report.schema.json} describes. */
public final class JsonReport {
  private static final int FORMAT_VERSION = 1;

  private final Report report;
  private final Result result;
  private final Map<Source, Integer> files;

  public JsonReport(Report report) {
    this.report = report;
    this.result = report.result();
    this.files = report.fileIndices();
  }

  public void write(Output out) {
    List<String> paths = new ArrayList<>();
    List<Object> details = new ArrayList<>();
    for (Source file : result.files()) {
      paths.add(file.name());
      details.add(
          Json.object(
              "path",
              report.files().pathOf(file),
              "dependency",
              report.files().dependencyOf(file)));
    }
    Map<String, Object> json =
        Json.object(
            "formatVersion",
            FORMAT_VERSION,
            "complete",
            result.complete(),
            "configuration",
            report.options(),
            "files",
            paths,
            "fileDetails",
            details,
            "functions",
            functions(),
            "calls",
            calls(),
            "variables",
            variables(),
            "result",
            value(result.value()),
            "thrown",
            value(result.thrown()),
            "findings",
            findings(),
            "leftOut",
            report.findings().leftOut().counts(),
            "unmodelled",
            unmodelled(),
            "losses",
            losses(),
            "merged",
            MergingNote.of(result).happened(),
            "statistics",
            new TreeMap<>(result.statistics()));
    if (!report.program().libraryEntries().isEmpty()) {
      json.put("library", library());
    }
    Json.print(json, 2, out);
  }

  private Object library() {
    return Json.object(
        "entries",
        report.program().libraryEntries().stream().map(files::get).toList(),
        "callable",
        Report.ids(LibraryText.callable(result)));
  }

  private List<Object> functions() {
    List<Object> functions = new ArrayList<>();
    for (Result.Function function : result.functions()) {
      functions.add(
          at(
              function.place(),
              "id",
              function.id(),
              "name",
              function.name(),
              "qualifiedName",
              report.names().qualified(function),
              "reachable",
              function.reachable()));
    }
    return functions;
  }

  private List<Object> calls() {
    List<Object> calls = new ArrayList<>();
    for (Result.Call call : result.calls()) {
      calls.add(
          at(
              call.place(),
              "reachable",
              call.reachable(),
              "callees",
              Report.ids(call.callees()),
              "builtins",
              call.builtins()));
    }
    return calls;
  }

  private List<Object> variables() {
    List<Object> variables = new ArrayList<>();
    for (Result.Variable variable : result.variables()) {
      variables.add(
          at(variable.place(), "name", variable.name(), "value", value(variable.value())));
    }
    return variables;
  }

  private List<Object> findings() {
    List<Object> findings = new ArrayList<>();
    for (Finding finding : report.findings().kept()) {
      Map<String, Object> entry =
          at(
              finding.place(),
              "rule",
              finding.rule(),
              "certainty",
              Option.nameOf(finding.certainty()),
              "message",
              finding.message());
      if (report.findings().isCaught(finding)) {
        entry.put("caught", true);
      }
      if (!finding.path().isEmpty()) {
        entry.put(
            "path",
            finding.path().stream().map(step -> at(step.place(), "text", step.text())).toList());
      }
      findings.add(entry);
    }
    return findings;
  }

  private List<Object> unmodelled() {
    List<Object> uses = new ArrayList<>();
    for (Result.Unmodelled use : result.unmodelled()) {
      Map<String, Object> entry = at(use.place(), "name", use.name());
      if (use.assumed()) {
        entry.put("assumed", true);
      }
      uses.add(entry);
    }
    return uses;
  }

  private List<Object> losses() {
    List<Object> losses = new ArrayList<>();
    for (Result.Loss loss : result.losses()) {
      losses.add(
          at(loss.place(), "cause", loss.cause(), "advice", loss.advice(), "calls", loss.calls()));
    }
    return losses;
  }

  private static Object value(AbstractValue value) {
    return Json.object("text", value.text(), "functions", Report.ids(value.functions()));
  }

  private Map<String, Object> at(Place place, Object... keysAndValues) {
    Map<String, Object> object = Json.object(keysAndValues);
    object.put("file", Objects.requireNonNull(files.get(place.source())));
    object.putAll(
        Json.object(
            "start",
            place.start(),
            "end",
            place.end(),
            "line",
            place.line(),
            "column",
            place.column()));
    return object;
  }
}
