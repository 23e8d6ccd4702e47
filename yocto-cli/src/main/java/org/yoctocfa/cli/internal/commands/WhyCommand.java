package org.yoctocfa.cli.internal.commands;

import java.util.List;
import java.util.Optional;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.shell.Command;
import org.yoctocfa.cli.internal.shell.Destination;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.ProgramOptions;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.cli.internal.why.Position;
import org.yoctocfa.cli.internal.why.Question;
import org.yoctocfa.cli.internal.why.WhyReport;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;

/** {@code yocto why}. */
final class WhyCommand implements Command {
  private final ProgramOptions program;
  private final Option at;
  private final Option value;
  private final Option all;
  private final Destination destination;
  private final AnalysisOptions choices;

  WhyCommand(Options options) {
    program = ProgramOptions.one(options);
    at =
        options.value(
            "--at", "LINE:COLUMN", "The variable or call; FILE:LINE:COLUMN in a required file.");
    value =
        options.value("--value", "NAME", "Only this function, or this value as reports print it.");
    all = options.flag("--all", "Explain every value, not only the first few.");
    destination = new Destination(options);
    choices = new AnalysisOptions(options);
  }

  @Override
  public int run(Terminal terminal) {
    if (!at.isGiven()) {
      throw Stop.refused("why needs --at LINE:COLUMN, the place of a variable or a call");
    }
    Position position =
        Position.parse(at.text("")).orElseThrow(() -> at.wrong("LINE:COLUMN, both counted from 1"));
    TimedAnalysis analysis = new TimedAnalysis(terminal, choices.timeout());
    // Wrong options are refused before the program is read.
    Analyzer.of(choices.configuration());
    destination.check(choices.plugins());
    Program parsed = analysis.parse(program.only(terminal));
    destination.check(parsed);
    // Another file may be one that only the analysis finds.
    if (position.file().isEmpty()) {
      position.in(parsed);
    }
    Result result =
        analysis.analyze(choices, chosen -> Analyzer.of(chosen).explaining(), parsed).result();
    Place place = position.in(parsed);
    List<Question> questions = Question.at(place, parsed, result);
    Optional<String> wanted = value.isGiven() ? Optional.of(value.text("")) : Optional.empty();
    analysis.report(
        result,
        destination,
        out -> new WhyReport(parsed, result, all.isGiven(), out).write(questions, wanted));
    return Exit.DONE;
  }
}
