package org.yoctocfa.cli.internal.semantics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.text.Quote;
import org.yoctocfa.concrete.pure.LambdaGraph;
import org.yoctocfa.syntax.internal.DeepStack;

/** Draws a scoped λ-graph as the thesis does: a frame round each scope, backpointers from below. */
public final class LambdaDot {
  private final LambdaGraph graph;
  private final Output out;
  private final Map<OptionalInt, List<Integer>> members = new HashMap<>();

  public LambdaDot(LambdaGraph graph, Output out) {
    this.graph = graph;
    this.out = out;
    for (int i = 0; i < graph.nodes().size(); i++) {
      members.computeIfAbsent(graph.nodes().get(i).scope(), scope -> new ArrayList<>()).add(i);
    }
  }

  public void write() {
    out.line("digraph lambda {");
    out.line("  graph [ordering=out, color=gray60, style=rounded];");
    out.line("  node [shape=plaintext, fontname=monospace, width=0.3, height=0.3];");
    out.line("  edge [fontname=monospace, fontsize=10, arrowsize=0.6];");
    out.line("  root [shape=point, width=0.05];");
    DeepStack.run(() -> scope(OptionalInt.empty()));
    out.line("  root -> n" + graph.root() + ";");
    for (int i = 0; i < graph.nodes().size(); i++) {
      List<LambdaGraph.Pointer> arguments = graph.nodes().get(i).arguments();
      for (int position = 0; position < arguments.size(); position++) {
        LambdaGraph.Pointer pointer = arguments.get(position);
        List<String> look = new ArrayList<>();
        pointer.variable().ifPresent(name -> look.add("label=" + Quote.dot(name)));
        if (arguments.size() > 1) {
          look.add("taillabel=" + (position + 1) + ", labelfontsize=8, labelfontcolor=gray40");
        }
        if (pointer.backpointer()) {
          look.add("style=dashed, color=\"#0072b2\", constraint=false, headport=s");
        }
        out.line("  n" + i + " -> n" + pointer.to() + " [" + String.join(", ", look) + "];");
      }
    }
    out.line("}");
  }

  private void scope(OptionalInt scope) {
    for (int index : members.getOrDefault(scope, List.of())) {
      LambdaGraph.Node node = graph.nodes().get(index);
      String look = node.kind() == LambdaGraph.Kind.FREE_VARIABLE ? ", fontcolor=\"#d55e00\"" : "";
      String declaration = "  n" + index + " [label=" + Quote.dot(node.label()) + look + "];";
      if (node.kind() == LambdaGraph.Kind.LAMBDA) {
        out.line("  subgraph cluster_" + index + " {");
        out.line(declaration);
        scope(OptionalInt.of(index));
        out.line("  }");
      } else {
        out.line(declaration);
      }
    }
  }
}
