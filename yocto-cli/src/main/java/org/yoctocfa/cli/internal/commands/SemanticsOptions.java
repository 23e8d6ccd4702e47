package org.yoctocfa.cli.internal.commands;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yoctocfa.analysis.SemanticsCatalog;
import org.yoctocfa.cli.internal.shell.Deadline;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.concrete.internal.machine.TextOutput;
import org.yoctocfa.syntax.Language;

/** The options of a concrete run, for every command that makes one. */
final class SemanticsOptions {
  private final Option semantics;
  private final Option maxSteps;
  private final Option timeout;

  SemanticsOptions(Options options) {
    semantics =
        options.value(
            "--semantics", "NAME", "One of the language's semantics, which 'yocto list' names.");
    maxSteps = maxSteps(options);
    timeout = options.value("--timeout", "SECONDS", "Stop after this time.");
  }

  static Option maxSteps(Options options) {
    return options.value(
        "--max-steps",
        "N",
        "Stop a run after N steps. By default js has no limit, and the rest 1000000.");
  }

  static long maxSteps(Option option, Language language) {
    return option.number(0, RunOptions.defaults(language).maxSteps());
  }

  /** Starts the clock of {@code --timeout}. */
  Deadline deadline() {
    return new Deadline(timeout.seconds());
  }

  Semantics semantics(Language language) {
    if (!semantics.isGiven()) {
      return SemanticsCatalog.of(language).get(0);
    }
    return SemanticsCatalog.find(language, semantics.text("")).orElseThrow(() -> unknown(language));
  }

  private Stop unknown(Language language) {
    String names =
        SemanticsCatalog.of(language).stream()
            .map(Semantics::name)
            .collect(Collectors.joining(", "));
    String others =
        Stream.of(Language.values())
            .filter(other -> SemanticsCatalog.find(other, semantics.text("")).isPresent())
            .map(other -> "--lang " + other)
            .collect(Collectors.joining(" or "));
    return Stop.refused(
        language
            + " has no semantics '"
            + semantics.text("")
            + "', only "
            + names
            + (others.isEmpty() ? "" : "; that one needs " + others));
  }

  /** What the program logs is shown at once, since it may never end. */
  RunOptions runOptions(Language language, Terminal terminal) {
    return RunOptions.defaults(language)
        .withMaxSteps(maxSteps(maxSteps, language))
        .withOutput(flushing(terminal.out()))
        .withErrorOutput(flushing(terminal.err()));
  }

  private static TextOutput flushing(Output out) {
    return text -> {
      out.write(text);
      out.flush();
    };
  }

  /** Tells the user of a run that ended without a value, and gives the exit status. */
  static int conclude(Outcome outcome, Terminal terminal) {
    if (outcome instanceof Outcome.Limit limit) {
      throw Stop.limit(limit.message());
    } else if (outcome instanceof Outcome.Failure failure) {
      failure
          .place()
          .ifPresentOrElse(
              place -> terminal.say(place, failure.message()),
              () -> terminal.say(failure.message()));
      return Exit.FAILED;
    }
    return Exit.DONE;
  }
}
