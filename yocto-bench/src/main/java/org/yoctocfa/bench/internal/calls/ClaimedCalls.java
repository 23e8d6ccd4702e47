package org.yoctocfa.bench.internal.calls;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yoctocfa.syntax.Source;

/** The call graph in a tool's report. */
public final class ClaimedCalls {
  private static final Pattern LINE_END = Pattern.compile("\\r\\n|[\\n\\r\\u2028\\u2029]");

  /**
   * How a call graph compares with a run.
   *
   * @param seen the pairs of a call and a function that the run made
   * @param claimed the reported pairs at those calls
   * @param missed the pairs that are not reported, and the functions that ran but are not reachable
   * @param exact the share of those calls whose callees are just the ones seen
   */
  public record Score(int seen, int claimed, int missed, double exact) {
    /** Claimed over seen: 1 is perfect. */
    public double ratio() {
      return seen == 0 ? 1 : (double) Math.max(1, claimed) / seen;
    }
  }

  private record Reported(int id, Span span, boolean reachable) {}

  private record Call(Span span, Set<Integer> callees) {}

  private final Map<Path, List<Reported>> functions = new HashMap<>();
  private final Map<Path, List<Call>> calls = new HashMap<>();
  private final Map<Path, String> texts = new HashMap<>();
  private final Map<Path, List<Integer>> lineStarts = new HashMap<>();

  private ClaimedCalls() {}

  /** Of {@code yocto analyze --format json}. */
  public static ClaimedCalls ofYocto(JsonNode report) throws IOException {
    ClaimedCalls graph = new ClaimedCalls();
    List<Path> files = files(report, Path.of(""));
    for (JsonNode function : report.path("functions")) {
      graph.add(
          new Reported(
              function.path("id").asInt(),
              span(function, files),
              function.path("reachable").asBoolean()));
    }
    for (JsonNode call : report.path("calls")) {
      Set<Integer> callees = new HashSet<>();
      call.path("callees").forEach(callee -> callees.add(callee.asInt()));
      graph.add(new Call(span(call, files), callees));
    }
    return graph;
  }

  /** Jelly names files from a base folder, and takes every function in them as reachable. */
  public static ClaimedCalls ofJelly(JsonNode report, Path base) throws IOException {
    ClaimedCalls graph = new ClaimedCalls();
    List<Path> files = files(report, base);
    for (Map.Entry<String, JsonNode> function : report.path("functions").properties()) {
      graph.add(
          new Reported(
              Integer.parseInt(function.getKey()),
              graph.located(function.getValue(), files),
              true));
    }
    Map<String, Set<Integer>> callees = new HashMap<>();
    for (JsonNode edge : report.path("call2fun")) {
      callees
          .computeIfAbsent(edge.path(0).asText(), unused -> new HashSet<>())
          .add(edge.path(1).asInt());
    }
    for (Map.Entry<String, JsonNode> call : report.path("calls").properties()) {
      graph.add(
          new Call(
              graph.located(call.getValue(), files),
              callees.getOrDefault(call.getKey(), Set.of())));
    }
    return graph;
  }

  public Score against(SeenCalls run) {
    int seen = 0;
    int claimed = 0;
    int missed = 0;
    int exact = 0;
    for (Span body : run.entered()) {
      missed += functionOf(body).filter(Reported::reachable).isPresent() ? 0 : 1;
    }
    for (Map.Entry<Span, Set<Span>> call : run.callees().entrySet()) {
      Set<Integer> callees = calleesAt(call.getKey());
      int found = 0;
      for (Span body : call.getValue()) {
        found +=
            functionOf(body).filter(function -> callees.contains(function.id)).isPresent() ? 1 : 0;
      }
      seen += call.getValue().size();
      claimed += callees.size();
      missed += call.getValue().size() - found;
      exact += found == call.getValue().size() && found == callees.size() ? 1 : 0;
    }
    return new Score(seen, claimed, missed, seen == 0 ? 1 : (double) exact / run.callees().size());
  }

  /** Tools differ in where a method or a constructor starts, but all take in its body. */
  private Optional<Reported> functionOf(Span body) {
    return functions.getOrDefault(body.file(), List.of()).stream()
        .filter(function -> function.span.contains(body) && function.span.start() < body.start())
        .max(Comparator.comparingInt(function -> function.span.start()));
  }

  /** Jelly's call takes in the parentheses around it. */
  private Set<Integer> calleesAt(Span site) {
    Set<Integer> callees = new HashSet<>();
    for (Call call : calls.getOrDefault(site.file(), List.of())) {
      if (call.span.contains(site)
          && isPadding(site.file(), call.span.start(), site.start(), "(")
          && isPadding(site.file(), site.end(), call.span.end(), ")")) {
        callees.addAll(call.callees);
      }
    }
    return callees;
  }

  private boolean isPadding(Path file, int start, int end, String parenthesis) {
    return Instrumenter.withoutComments(text(file).substring(start, end))
        .replace(parenthesis, "")
        .isBlank();
  }

  private void add(Reported function) {
    functions.computeIfAbsent(function.span.file(), unused -> new ArrayList<>()).add(function);
  }

  private void add(Call call) {
    calls.computeIfAbsent(call.span.file(), unused -> new ArrayList<>()).add(call);
  }

  /** Code that a program makes while it runs has a name, but no file. */
  private static List<Path> files(JsonNode report, Path base) throws IOException {
    List<Path> files = new ArrayList<>();
    for (JsonNode name : report.path("files")) {
      Path file = base.resolve(name.asText());
      files.add(Files.exists(file) ? file.toRealPath() : file);
    }
    return files;
  }

  private static Span span(JsonNode place, List<Path> files) {
    return new Span(
        files.get(place.path("file").asInt()),
        place.path("start").asInt(),
        place.path("end").asInt());
  }

  /** Jelly writes {@code FILE:LINE:COLUMN:LINE:COLUMN}, the file as an index. */
  private Span located(JsonNode location, List<Path> files) {
    int[] at = Stream.of(location.asText().split(":", -1)).mapToInt(Integer::parseInt).toArray();
    Path file = files.get(at[0]);
    return new Span(file, offset(file, at[1], at[2]), offset(file, at[3], at[4]));
  }

  private int offset(Path file, int line, int column) {
    String text = text(file);
    List<Integer> starts =
        lineStarts.computeIfAbsent(
            file,
            unused ->
                Stream.concat(Stream.of(0), LINE_END.matcher(text).results().map(MatchResult::end))
                    .toList());
    return line > starts.size()
        ? text.length()
        : Math.min(starts.get(line - 1) + column - 1, text.length());
  }

  private String text(Path file) {
    return texts.computeIfAbsent(file, unused -> Source.read(file).text());
  }
}
