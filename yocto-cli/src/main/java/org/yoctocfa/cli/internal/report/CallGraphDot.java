package org.yoctocfa.cli.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.text.Quote;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/**
 * The nodes and edges of the call graph, in a frame for each file and each dependency. Under {@code
 * --scope project} a dependency is one node.
 */
final class CallGraphDot {
  private static final String FRAME = "style=rounded; color=gray60; labeljust=l;";

  private final Result result;
  private final Names names;
  private final ProjectFiles files;
  private final Map<Source, Integer> indices;
  private final boolean foldsDependencies;
  private final Output out;

  /** The project's own files are under the empty name. */
  private final Map<String, List<Source>> packages = new LinkedHashMap<>();

  private final Map<Source, List<Result.Function>> functions = new HashMap<>();

  /** Whether each edge has a call that is written in the text. */
  private final Map<Edge, Boolean> edges = new LinkedHashMap<>();

  private record Edge(String from, String to) {}

  CallGraphDot(Report report, Output out) {
    this.result = report.result();
    this.names = report.names();
    this.files = report.files();
    this.indices = report.fileIndices();
    this.foldsDependencies = report.findings().scope() == FindingFilter.Scope.PROJECT;
    this.out = out;
    for (Source file : result.files()) {
      packages.computeIfAbsent(files.dependencyOf(file), unused -> new ArrayList<>()).add(file);
    }
    for (Result.Function function : result.functions()) {
      functions
          .computeIfAbsent(function.place().source(), unused -> new ArrayList<>())
          .add(function);
    }
    addEdges(result.calls(), true);
    addEdges(result.implicitCalls(), false);
  }

  private void addEdges(List<Result.Call> calls, boolean written) {
    for (Result.Call call : calls) {
      String from =
          nodeAt(
              call.place(),
              call.caller().isPresent()
                  ? "f" + call.caller().get().id()
                  : topOf(call.place().source()));
      for (Result.Function callee : call.callees()) {
        String to = nodeAt(callee.place(), "f" + callee.id());
        if (!from.equals(to) || !isFolded(callee.place())) {
          edges.putIfAbsent(new Edge(from, to), written);
        }
      }
    }
  }

  private boolean isFolded(Place place) {
    return foldsDependencies && !files.isOwn(place);
  }

  private String nodeAt(Place place, String unfolded) {
    return isFolded(place) ? nodeOf(files.dependencyOf(place.source())) : unfolded;
  }

  private static String nodeOf(String dependency) {
    return Quote.dot("package " + dependency);
  }

  private String topOf(Source file) {
    return file == result.files().get(0) ? "top" : "top" + indices.get(file);
  }

  void write() {
    packages.forEach(this::writePackage);
    edges.forEach(
        (edge, written) ->
            out.line(
                "  " + edge.from() + " -> " + edge.to() + (written ? ";" : " [style=dotted];")));
  }

  private void writePackage(String name, List<Source> members) {
    if (name.isEmpty()) {
      members.forEach(this::writeFile);
    } else if (foldsDependencies) {
      int size = 0;
      for (Source file : members) {
        size += functions.getOrDefault(file, List.of()).size();
      }
      out.line(
          "  "
              + nodeOf(name)
              + " [label="
              + Quote.dot(name + "\n" + Words.count(size, "function"))
              + ", shape=folder, style=solid];");
    } else {
      out.line("  subgraph cluster_package" + indices.get(members.get(0)) + " {");
      out.line("  label=" + Quote.dot(name) + "; " + FRAME);
      members.forEach(this::writeFile);
      out.line("  }");
    }
  }

  private void writeFile(Source file) {
    boolean isFramed = result.files().size() > 1;
    if (isFramed) {
      out.line("  subgraph cluster_file" + indices.get(file) + " {");
      out.line("  label=" + Quote.dot(files.pathOf(file)) + "; " + FRAME);
    }
    out.line(
        "  "
            + topOf(file)
            + " [label="
            + Quote.dot(Names.TOP_LEVEL)
            + ", style=\"rounded,bold\"];");
    for (Result.Function function : functions.getOrDefault(file, List.of())) {
      Place place = function.place();
      String label = Quote.dot(names.title(function) + "\n" + place.line() + ":" + place.column());
      String look =
          function.reachable() ? "" : ", style=\"rounded,dashed\", color=gray50, fontcolor=gray50";
      out.line("  f" + function.id() + " [label=" + label + look + "];");
    }
    if (isFramed) {
      out.line("  }");
    }
  }
}
