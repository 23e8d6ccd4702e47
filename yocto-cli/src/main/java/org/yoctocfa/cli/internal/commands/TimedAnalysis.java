package org.yoctocfa.cli.internal.commands;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.shell.AnalysisProgress;
import org.yoctocfa.cli.internal.shell.Deadline;
import org.yoctocfa.cli.internal.shell.Destination;
import org.yoctocfa.cli.internal.shell.Input;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.ProgressLine;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.syntax.Program;

/** The phases of one analysis from the command line, under one time limit and progress line. */
final class TimedAnalysis {
  private final Terminal terminal;
  private final Deadline deadline;
  private final ProgressLine line;
  private final AnalysisProgress progress = new AnalysisProgress();

  TimedAnalysis(Terminal terminal, Optional<Duration> timeout) {
    this.terminal = terminal;
    this.deadline = new Deadline(timeout);
    this.line = new ProgressLine(terminal);
  }

  /** Shows no progress, since the user may be typing the program. */
  Program parse(Input input) {
    return deadline.supervise(() -> input.parse(terminal), () -> {});
  }

  Program parseLibrary(Input input) {
    return deadline.supervise(() -> input.parseLibrary(terminal), () -> {});
  }

  /** A result, and the configuration that gave it. */
  record Analyzed(Configuration configuration, Result result) {}

  /** If the choice is open and {@code 0cfa} collapses, starts again with {@code precise}. */
  Analyzed analyze(
      AnalysisOptions choices, Function<Configuration, Analyzer> analyzers, Program program) {
    Analyzer first =
        analyzers.apply(
            program.libraryEntries().isEmpty()
                ? choices.configuration(program)
                : choices.configurationOfLibrary());
    boolean mayChange = choices.isOpen() && first.configuration().heuristics().equals("default");
    Result result = analyze(mayChange ? first.untilCollapse() : first, program);
    if (!mayChange || !hasCollapsed(result)) {
      return new Analyzed(first.configuration(), result);
    }
    Analyzer second = analyzers.apply(choices.precise());
    return new Analyzed(second.configuration(), analyze(second, program));
  }

  /** Whether an open choice comes to {@code precise}. For one file, that takes an analysis. */
  boolean choosesPrecise(AnalysisOptions choices, Program program) {
    if (!choices.isOpen()) {
      return false;
    }
    Configuration first = choices.configuration(program);
    return !first.heuristics().equals("default")
        || hasCollapsed(analyze(Analyzer.of(first).untilCollapse(), program));
  }

  private static boolean hasCollapsed(Result result) {
    return result.statistics().containsKey("collapsedAddresses");
  }

  Result analyze(Analyzer analyzer, Program program) {
    try (line) {
      Analyzer limited = analyzer.withTimeout(deadline.remaining()).withProgress(progress);
      return deadline.supervise(
          () -> limited.analyze(program), () -> line.show("analyzing: " + progress));
    }
  }

  /** Writes what was found, and then stops the command if that is not the whole answer. */
  void report(Result result, Destination destination, Consumer<Output> content) {
    try (line) {
      deadline.supervise(
          () -> {
            destination.write(terminal, content);
            return true;
          },
          destination.path().isPresent() ? () -> line.show("writing the report") : () -> {});
    }
    if (!result.complete()) {
      throw deadline.reached();
    }
  }
}
