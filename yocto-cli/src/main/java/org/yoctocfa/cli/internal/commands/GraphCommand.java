package org.yoctocfa.cli.internal.commands;

import java.util.List;
import org.yoctocfa.cli.internal.semantics.LambdaDot;
import org.yoctocfa.cli.internal.semantics.ReductionDot;
import org.yoctocfa.cli.internal.shell.Command;
import org.yoctocfa.cli.internal.shell.Destination;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Input;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.ProgramOptions;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.concrete.internal.pure.BooleanReduction;
import org.yoctocfa.concrete.internal.pure.Exploration;
import org.yoctocfa.concrete.internal.pure.PreGraph;
import org.yoctocfa.concrete.pure.InformationContent;
import org.yoctocfa.concrete.pure.LambdaGraph;
import org.yoctocfa.concrete.pure.ReductionGraph;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Term;
import org.yoctocfa.syntax.internal.term.Expr;

/** {@code yocto graph}. */
final class GraphCommand implements Command {
  private enum Kind {
    REDUCTION,
    LAMBDA,
    INFORMATION,
    PRE,
    BOOLEAN
  }

  private static final List<Kind> KINDS = List.of(Kind.values());
  private static final int DEFAULT_NODES = 200;

  private final ProgramOptions program;
  private final Option kind;
  private final Option maxNodes;
  private final Destination destination;

  GraphCommand(Options options) {
    program = ProgramOptions.one(options);
    kind = options.choice("--kind", KINDS, "What to draw as DOT; the information content is text");
    maxNodes =
        options.value(
            "--max-nodes",
            "N",
            "Explore at most this many terms; " + DEFAULT_NODES + " by default.");
    destination = new Destination(options);
  }

  @Override
  public int run(Terminal terminal) {
    Kind chosen = kind.choice(KINDS, Kind.REDUCTION);
    int limit = (int) Math.min(maxNodes.number(1, DEFAULT_NODES), Integer.MAX_VALUE);
    Input input = program.only(terminal);
    if (input.language() != Language.PURE) {
      throw Stop.refused(
          "graph draws terms of pure, not of "
              + input.language()
              + ": give a .pure file or --lang pure. For a call graph, use analyze --format dot");
    }
    Program parsed = input.parse(terminal);
    destination.check(parsed);
    switch (chosen) {
      case REDUCTION -> reductions(ReductionGraph.of(parsed, limit), limit, terminal);
      case LAMBDA ->
          destination.write(terminal, out -> new LambdaDot(LambdaGraph.of(parsed), out).write());
      case PRE ->
          destination.write(
              terminal, out -> new LambdaDot(PreGraph.of((Expr) Term.of(parsed)), out).write());
      case BOOLEAN ->
          reductions(BooleanReduction.graphOf((Expr) Term.of(parsed), limit), limit, terminal);
      case INFORMATION -> {
        InformationContent content = InformationContent.of(parsed);
        destination.write(
            terminal,
            out ->
                out.line(
                    content.term()
                        + "\n"
                        + Words.count(content.unknowns(), "occurrence")
                        + " of Ω"));
      }
    }
    return Exit.DONE;
  }

  private void reductions(ReductionGraph graph, int limit, Terminal terminal) {
    destination.write(terminal, out -> ReductionDot.write(graph, out));
    if (!graph.complete()) {
      throw Stop.limit(
          "this is only a part of the graph: it shows no term of more than "
              + Exploration.MAX_TERM_SIZE
              + " nodes, and stops at "
              + Words.count(limit, "term")
              + "; --max-nodes raises that");
    } else if (graph.nodes().stream()
        .anyMatch(node -> node.kind() == ReductionGraph.Kind.CUT_OFF)) {
      terminal.say(
          "yocto: warning: a strategy's path goes on beyond the dotted term; --max-nodes shows"
              + " more");
    }
  }
}
