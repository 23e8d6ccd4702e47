package org.yoctocfa.cli.internal.commands;

import org.yoctocfa.cli.internal.shell.Command;
import org.yoctocfa.cli.internal.shell.Input;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.ProgramOptions;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.syntax.Language;

/** {@code yocto run}. */
final class RunCommand implements Command {
  private final ProgramOptions program;
  private final Option print;
  private final SemanticsOptions choices;

  RunCommand(Options options) {
    program = ProgramOptions.one(options);
    print = options.flag("-p --print", "Also print a js program's completion value.");
    choices = new SemanticsOptions(options);
  }

  @Override
  public int run(Terminal terminal) {
    Input input = program.only(terminal);
    Semantics semantics = choices.semantics(input.language());
    RunOptions options = choices.runOptions(input.language(), terminal);
    Outcome outcome =
        choices.deadline().enforce(() -> semantics.run(input.parse(terminal), options));
    if (outcome instanceof Outcome.Value value
        && (print.isGiven() || input.language() != Language.JS)) {
      terminal.out().line(value.text());
    }
    return SemanticsOptions.conclude(outcome, terminal);
  }
}
