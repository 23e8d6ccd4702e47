package org.yoctocfa.cli.internal.commands;

import java.util.List;
import org.yoctocfa.cli.internal.shell.Command;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Usage;

/** Every command. Only the one that is used is loaded. */
enum Commands {
  ANALYZE("Say what may be called where, what each variable may hold, and what will fail."),
  RUN("Run a program under a concrete semantics."),
  TRACE("Print each step of a run, with the name of its rule."),
  WHY("Show the path along which a value reaches a variable or a callee."),
  CHECK("Hold the analysis against concrete runs, of given or of random programs."),
  COMPARE("Set configurations, or a small language's semantics, side by side."),
  GRAPH("Draw a pure term's reduction graph or λ-graph."),
  LIST("List every language, semantics, policy, lattice and preset."),
  TEST262("Run the standard's conformance suite from a checkout, and print pass rates."),
  COMPLETION("Print a script that completes these commands in Bash and Zsh.");

  private final String summary;

  Commands(String summary) {
    this.summary = summary;
  }

  Command create(Options options) {
    return switch (this) {
      case ANALYZE -> new AnalyzeCommand(options);
      case RUN -> new RunCommand(options);
      case TRACE -> new TraceCommand(options);
      case WHY -> new WhyCommand(options);
      case COMPARE -> new CompareCommand(options);
      case GRAPH -> new GraphCommand(options);
      case CHECK -> new CheckCommand(options);
      case LIST -> new ListCommand(options);
      case TEST262 -> new Test262Command(options);
      case COMPLETION -> new CompletionCommand(options);
    };
  }

  String summary() {
    return summary;
  }

  Usage usage(Options options) {
    return new Usage(Option.nameOf(this), summary, options);
  }

  static Commands named(String name) {
    for (Commands command : values()) {
      if (Option.nameOf(command).equals(name)) {
        return command;
      }
    }
    throw Stop.refused(
        "there is no command '"
            + name
            + "'. The commands are "
            + String.join(", ", Option.namesOf(List.of(values())))
            + "; 'yocto --help' says more.");
  }
}
