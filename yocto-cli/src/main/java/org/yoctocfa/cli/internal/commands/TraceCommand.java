package org.yoctocfa.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.yoctocfa.cli.internal.semantics.JsonTrace;
import org.yoctocfa.cli.internal.semantics.TextTrace;
import org.yoctocfa.cli.internal.semantics.Trace;
import org.yoctocfa.cli.internal.shell.Command;
import org.yoctocfa.cli.internal.shell.Deadline;
import org.yoctocfa.cli.internal.shell.Destination;
import org.yoctocfa.cli.internal.shell.Input;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.ProgramOptions;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.syntax.Program;

/** {@code yocto trace}. */
final class TraceCommand implements Command {
  private enum Format {
    TEXT,
    JSONL
  }

  private static final List<Format> FORMATS = List.of(Format.values());

  private final ProgramOptions program;
  private final SemanticsOptions choices;
  private final Option format;
  private final Destination destination;

  TraceCommand(Options options) {
    program = ProgramOptions.one(options);
    choices = new SemanticsOptions(options);
    format =
        options.choice("--format", FORMATS, "Text or JSON Lines, if not by the extension of -o");
    destination = new Destination(options);
  }

  @Override
  public int run(Terminal terminal) {
    // JSON Lines is the only JSON that a trace has, so the plain name means it too.
    Format chosen =
        format.text("").equals("json")
            ? Format.JSONL
            : format.choice(FORMATS, destination.format(FORMATS));
    Input input = program.only(terminal);
    Semantics semantics = choices.semantics(input.language());
    RunOptions options = choices.runOptions(input.language(), terminal);
    Deadline deadline = choices.deadline();
    Program parsed = deadline.enforce(() -> input.parse(terminal));
    destination.check(parsed);
    List<Outcome> ending = new ArrayList<>();
    destination.write(
        terminal,
        out -> {
          Trace trace = chosen == Format.TEXT ? new TextTrace(out) : new JsonTrace(out);
          AtomicLong count = new AtomicLong();
          RunOptions traced =
              options
                  .withOutput(trace::output)
                  .withTracer(step -> trace.step(count.incrementAndGet(), step));
          ending.add(deadline.enforce(() -> semantics.run(parsed, traced)));
          trace.end(ending.get(0));
        });
    return SemanticsOptions.conclude(ending.get(0), terminal);
  }
}
