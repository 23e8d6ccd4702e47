package org.yoctocfa.cli.internal.semantics;

import java.util.Map;
import java.util.stream.Collectors;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.text.Quote;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.concrete.pure.ReductionGraph;
import org.yoctocfa.syntax.Term;

/**
 * Draws a reduction graph. Each strategy has a colour, and its name is on the edges that it takes.
 */
public final class ReductionDot {
  private static final Map<String, String> COLOURS =
      Map.of("by-value", "#0072b2", "by-name", "#d55e00", "by-need", "#009e73");
  private static final int LABEL_WIDTH = 60;
  private static final int LABEL_LINES = 10;

  private ReductionDot() {}

  public static void write(ReductionGraph graph, Output out) {
    out.line("digraph reductions {");
    out.line("  node [shape=box, style=rounded, fontname=monospace];");
    out.line("  edge [color=gray60, fontcolor=gray40, fontname=\"sans-serif\", fontsize=10];");
    for (int i = 0; i < graph.nodes().size(); i++) {
      ReductionGraph.Node node = graph.nodes().get(i);
      String look =
          switch (node.kind()) {
            case REDUCIBLE -> "";
            case NORMAL_FORM -> ", peripheries=2";
            case CUT_OFF -> ", style=\"rounded,dotted\"";
            case OFF_GRAPH -> ", style=\"rounded,dashed\"";
          };
      out.line("  n" + i + " [label=" + Quote.dot(label(node.term())) + look + "];");
    }
    for (ReductionGraph.Edge edge : graph.edges()) {
      String label = edge.rule();
      String look = "";
      if (!edge.strategies().isEmpty()) {
        label += "\n" + String.join("\n", edge.strategies());
        look =
            ", penwidth=2, fontcolor=black, color="
                + Quote.dot(
                    edge.strategies().stream().map(COLOURS::get).collect(Collectors.joining(":")));
      }
      out.line(
          "  n" + edge.from() + " -> n" + edge.to() + " [label=" + Quote.dot(label) + look + "];");
    }
    out.line("}");
  }

  /** A term, broken at spaces. */
  private static String label(Term term) {
    StringBuilder text = new StringBuilder(Words.brief(term.toString(), LABEL_WIDTH * LABEL_LINES));
    for (int at = text.indexOf(" ", LABEL_WIDTH);
        at >= 0;
        at = text.indexOf(" ", at + LABEL_WIDTH)) {
      text.setCharAt(at, '\n');
    }
    return text.toString();
  }
}
