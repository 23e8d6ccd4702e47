package org.yoctocfa.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.StateGraph;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.text.Quote;
import org.yoctocfa.cli.internal.text.Words;

/** The call graph and the graph of states, for Graphviz. */
public final class DotReport {
  private static final int WIDTH = 48;

  private final Report report;
  private final Result result;
  private final Names names;
  private final Output out;

  public DotReport(Report report, Output out) {
    this.report = report;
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
    new CallGraphDot(report, out).write();
    out.line("}");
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
    List<String> notes = new ArrayList<>();
    if (!result.complete()) {
      notes.add("The analysis was cut short: edges may be missing.");
    }
    report.preset().ifPresent(preset -> notes.add("Analyzed with the preset " + preset + "."));
    notes.addAll(report.notesOnAnalysis());
    out.line("  fontname=\"Helvetica\"; fontsize=11;");
    if (!notes.isEmpty()) {
      out.line("  label=" + Quote.dot(String.join("\n", notes)) + ";");
    }
  }
}
