package org.yoctocfa.cli.internal.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.StateGraph;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.text.Quote;
import org.yoctocfa.cli.internal.text.Words;

/** The call graph and the graph of states, for Graphviz. */
public final class DotReport {
  private static final int WIDTH = 48;

  private final Result result;
  private final Names names;
  private final Output out;

  public DotReport(Report report, Output out) {
    this.result = report.result();
    this.names = report.names();
    this.out = out;
  }

  /** Draws the states if they are given, else the calls. */
  public void write(Optional<StateGraph> states) {
    states.ifPresentOrElse(this::writeStates, this::writeCalls);
  }

  private void writeCalls() {
    open("calls", "LR");
    out.line("  top [label=" + Quote.dot(Names.TOP_LEVEL) + ", style=\"rounded,bold\"];");
    for (Result.Function function : result.functions()) {
      String label = Quote.dot(names.title(function) + "\n" + names.of(function.place()));
      String look =
          function.reachable() ? "" : ", style=\"rounded,dashed\", color=gray50, fontcolor=gray50";
      out.line("  f" + function.id() + " [label=" + label + look + "];");
    }
    Set<String> written = edges(result.calls());
    written.forEach(edge -> out.line(edge + ";"));
    for (String edge : edges(result.implicitCalls())) {
      if (!written.contains(edge)) {
        out.line(edge + " [style=dotted];");
      }
    }
    out.line("}");
  }

  private static Set<String> edges(List<Result.Call> calls) {
    Set<String> edges = new LinkedHashSet<>();
    for (Result.Call call : calls) {
      String caller = call.caller().isPresent() ? "f" + call.caller().get().id() : "top";
      for (Result.Function callee : call.callees()) {
        edges.add("  " + caller + " -> f" + callee.id());
      }
    }
    return edges;
  }

  private void writeStates(StateGraph graph) {
    open("states", "TB");
    for (int id = 0; id < graph.states().size(); id++) {
      StateGraph.State state = graph.states().get(id);
      String look =
          id == 0
              ? ", style=\"rounded,bold\""
              : state.successors().isEmpty() ? ", peripheries=2" : "";
      out.line("  s" + id + " [label=" + Quote.dot(label(state)) + look + "];");
      for (int successor : state.successors()) {
        out.line("  s" + id + " -> s" + successor + ";");
      }
    }
    out.line("}");
  }

  private String label(StateGraph.State state) {
    StringJoiner label = new StringJoiner("\n");
    state.place().ifPresent(place -> label.add(names.of(place) + "  " + Words.brief(place, WIDTH)));
    state.text().lines().forEach(line -> label.add(Words.brief(line, 2 * WIDTH)));
    if (!state.context().elements().isEmpty()) {
      label.add("in " + Words.brief(names.shorten(state.context().toString()), 2 * WIDTH));
    }
    return label.toString();
  }

  private void open(String name, String direction) {
    out.line("digraph " + name + " {");
    out.line("  rankdir=" + direction + ";");
    out.line("  node [shape=box, style=rounded, fontname=\"Helvetica\", fontsize=11];");
    if (!result.complete()) {
      out.line("  label=\"The analysis was cut short: edges may be missing.\";");
    }
  }
}
