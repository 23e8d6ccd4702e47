package org.yoctocfa.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Catalog;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.cli.internal.shell.Command;
import org.yoctocfa.cli.internal.shell.Deadline;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Input;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.ProgramOptions;
import org.yoctocfa.cli.internal.shell.ProgressLine;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.pure.Pure;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

/** {@code yocto check}. */
final class CheckCommand implements Command {
  private final ProgramOptions programs;
  private final Option random;
  private final Option seed;
  private final Option vary;
  private final Option unknownCode;
  private final Option maxSteps;
  private final NodeCheck node;
  private final AnalysisOptions choices;

  CheckCommand(Options options) {
    programs = ProgramOptions.many(options);
    random = options.value("--random", "N", "Check N random programs of the language.");
    seed = options.value("--seed", "S", "Which random programs; 1 by default.");
    vary =
        options.flag("--vary", "For each program, draw the options that are not given at random.");
    unknownCode =
        options.flag("--unknown-code", "Add a function `unknown`, which a random client plays.");
    maxSteps = options.value("--max-steps", "N", "Check a run only as far as this.");
    node = new NodeCheck(options);
    choices = new AnalysisOptions(options);
  }

  @Override
  public int run(Terminal terminal) {
    if (node.isChosenOver(List.of(random, seed, vary, unknownCode, maxSteps))) {
      return node.run(programs.all(terminal), choices, terminal);
    } else if (random.isGiven() == programs.isGiven()) {
      throw Stop.refused("check takes either PROGRAMs or --random N");
    } else if (seed.isGiven() && !random.isGiven()) {
      throw Stop.refused("--seed needs --random N");
    }
    long requested = random.number(1, 0);
    if (requested > Integer.MAX_VALUE) {
      throw random.wrong("a whole number up to " + Integer.MAX_VALUE);
    }
    List<Input> inputs = random.isGiven() ? List.of() : programs.all(terminal);
    int count = random.isGiven() ? (int) requested : inputs.size();
    if (random.isGiven() && programs.language() == Language.SCOPES) {
      throw Stop.refused("scopes cannot be checked; js, yocto, javascripty and pure can");
    }
    List<Program> parsed = new ArrayList<>();
    for (Input input : inputs) {
      parsed.add(new Deadline(choices.timeout()).enforce(() -> input.parse(terminal)));
    }
    long first = seed.number(Long.MIN_VALUE, 1);
    if (random.isGiven()
        ? programs.language() == Language.PURE
        : parsed.stream().allMatch(program -> program.language() == Language.PURE)) {
      long steps =
          random.isGiven()
              ? PurityCheck.RANDOM_STEPS
              : RunOptions.defaults(Language.PURE).maxSteps();
      PurityCheck purity = new PurityCheck(Pure.STRATEGIES, maxSteps.number(0, steps), terminal);
      return random.isGiven() ? purity.random(count, first) : purity.files(parsed);
    }
    Configuration given = vary.isGiven() ? null : choices.configuration();
    List<Program> precise = vary.isGiven() ? List.of() : wantingPrecise(parsed, terminal);
    parsed.removeAll(precise);
    Soundness.Report report;
    try (ProgressLine line = new ProgressLine(terminal)) {
      Soundness watched = soundness(given).withProgress(progress(line, 0, count));
      report =
          random.isGiven()
              ? watched.checkRandom(programs.language(), count, first)
              : watched.check(parsed);
      if (!precise.isEmpty() && report.violation().isEmpty()) {
        watched = soundness(choices.precise()).withProgress(progress(line, parsed.size(), count));
        report = parsed.isEmpty() ? watched.check(precise) : sum(report, watched.check(precise));
      }
    }
    return conclude(report, terminal);
  }

  /** The programs for which {@code analyze} would choose that preset by itself. */
  private List<Program> wantingPrecise(List<Program> all, Terminal terminal) {
    List<Program> wanting = new ArrayList<>();
    for (Program program : all) {
      if (new TimedAnalysis(terminal, choices.timeout()).choosesPrecise(choices, program)) {
        wanting.add(program);
      }
    }
    return wanting;
  }

  private static Consumer<Soundness.Report> progress(ProgressLine line, int before, int count) {
    return sofar ->
        line.show(
            before + sofar.programs() + sofar.skipped(), count, Words.count(sofar.facts(), "fact"));
  }

  private static Soundness.Report sum(Soundness.Report passed, Soundness.Report next) {
    return new Soundness.Report(
        passed.programs() + next.programs(),
        passed.facts() + next.facts(),
        passed.cutShort() + next.cutShort(),
        passed.skipped() + next.skipped(),
        next.violation(),
        passed.unexercised().stream().filter(next.unexercised()::contains).toList());
  }

  /** Without a configuration, each program gets a random one. */
  private Soundness soundness(@Nullable Configuration configuration) {
    Soundness soundness =
        configuration == null
            ? Soundness.varying(Catalog.load(choices.plugins()), choices.chosen())
            : Soundness.of(configuration);
    soundness = unknownCode.isGiven() ? soundness.withUnknownCode() : soundness;
    soundness = choices.timeout().map(soundness::withTimeout).orElse(soundness);
    return maxSteps.isGiven() ? soundness.withMaxSteps(maxSteps.number(0, 0)) : soundness;
  }

  private int conclude(Soundness.Report report, Terminal terminal) {
    Output out = terminal.out();
    report
        .violation()
        .ifPresent(found -> out.line(Style.inert(found.describe(choices.plugins())) + "\n"));
    String verdict =
        report.violation().isPresent()
            ? out.style().red("a violation")
            : report.passed()
                ? out.style().green("no violation")
                : "nothing to hold the analysis against";
    out.line(
        "Checked "
            + Words.count(report.programs(), "program")
            + " and "
            + Words.count(report.facts(), "fact")
            + ": "
            + verdict
            + ".");
    if (report.cutShort() > 0) {
      out.line(
          Words.count(report.cutShort(), "run")
              + " met a limit or something unmodelled, and counted up to there.");
    }
    if (report.skipped() > 0) {
      out.line(
          Words.count(report.skipped(), "program")
              + " went unchecked: the analysis was cut short.");
    }
    if (!report.unexercised().isEmpty()) {
      out.line(
          Style.inert("No run exercised " + String.join(", ", report.unexercised()))
              + ", so this says nothing about "
              + (report.unexercised().size() == 1 ? "it." : "them."));
    }
    if (report.violation().isPresent()) {
      return Exit.FAILED;
    } else if (report.skipped() > 0 && !random.isGiven()) {
      throw Stop.limit("an analysis reached its time limit; --timeout raises it");
    } else if (!report.passed()) {
      throw Stop.limit(
          "nothing was checked within the limits; --timeout and --max-steps raise them");
    }
    return Exit.DONE;
  }
}
