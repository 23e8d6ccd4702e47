package org.yoctocfa.cli.internal.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.node.Entries;
import org.yoctocfa.cli.internal.node.NodeExecutable;
import org.yoctocfa.cli.internal.node.NodeRun;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Input;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

/** {@code yocto check --node}. */
final class NodeCheck {
  private static final Duration DEFAULT_RUN_LIMIT = Duration.ofSeconds(60);

  private final Option wanted;
  private final Option executable;
  private int entered;
  private int missed;
  private int failed;

  NodeCheck(Options options) {
    wanted =
        options.flag(
            "--node",
            "Run each program in your own Node, and hold the functions that it enters against the"
                + " analysis. The program runs with your rights, in no sandbox, for 60 seconds at"
                + " most unless --timeout says otherwise.");
    executable =
        options.value("--node-executable", "FILE", "The Node for --node, if not that on the PATH.");
  }

  /** Whether this check is asked for. If so, none of the other check's options may be given. */
  boolean isChosenOver(List<Option> others) {
    if (executable.isGiven() && !wanted.isGiven()) {
      throw Stop.refused("--node-executable needs --node");
    }
    for (Option other : others) {
      if (wanted.isGiven() && other.isGiven()) {
        throw Stop.refused("--node does not go with " + other.name());
      }
    }
    return wanted.isGiven();
  }

  int run(List<Input> inputs, AnalysisOptions choices, Terminal terminal) {
    Path node =
        executable.isGiven()
            ? NodeExecutable.at(Option.path(executable.text("")))
            : NodeExecutable.among(Objects.requireNonNullElse(System.getenv("PATH"), ""));
    // Wrong options are refused before anything runs.
    Analyzer.of(choices.configuration());
    List<Program> programs = new ArrayList<>();
    for (Input input : inputs) {
      if (input.path().isEmpty() || input.language() != Language.JS) {
        throw Stop.refused("--node takes JavaScript files, which " + input.name() + " is not");
      }
      programs.add(new TimedAnalysis(terminal, choices.timeout()).parse(input));
    }
    for (Program program : programs) {
      Path entry = program.source().path().orElseThrow();
      // The analysis comes first, since the program may change its own files.
      Result result =
          new TimedAnalysis(terminal, choices.timeout())
              .analyze(choices, Analyzer::of, program)
              .result();
      if (!result.complete()) {
        throw Stop.limit("the analysis of " + entry + " was cut short; --timeout raises the limit");
      }
      NodeRun run = NodeRun.of(node, entry, choices.timeout().orElse(DEFAULT_RUN_LIMIT));
      if (run.status() != 0) {
        failed++;
        terminal.say(
            ("yocto: "
                    + entry
                    + " failed in Node, with status "
                    + run.status()
                    + "\n"
                    + run.errors())
                .strip());
      } else if (!run.isRecorded()) {
        throw Stop.refused(node + " recorded no coverage of " + entry + ". Is it Node?");
      }
      if (run.isRecorded()) {
        report(entry, new Entries(run, result), result, terminal.out());
      }
    }
    return conclude(programs.size(), terminal.out());
  }

  private void report(Path entry, Entries entries, Result result, Output out) {
    for (Entries.Miss miss : entries.misses()) {
      String function = miss.name().isEmpty() ? "this function" : miss.name();
      out.line(
          Style.inert(
              miss.place()
                  + ": Node entered "
                  + function
                  + ", but the analysis does not reach it\n"
                  + miss.place().excerpt()));
    }
    for (Path file : entries.missedFiles()) {
      out.line(Style.inert(file + ": Node ran this file, but the analysis does not load it"));
    }
    int misses = entries.misses().size() + entries.missedFiles().size();
    long reachable = result.functions().stream().filter(Result.Function::reachable).count();
    long unmodelled = result.unmodelled().stream().map(Result.Unmodelled::name).distinct().count();
    out.line(
        Style.inert(
            entry
                + (": " + Words.count(entries.count(), "function") + " entered, ")
                + (reachable
                    + " reachable, "
                    + misses
                    + " missed, "
                    + unmodelled
                    + " unmodelled")));
    out.flush();
    entered += entries.count();
    missed += misses;
  }

  private int conclude(int programs, Output out) {
    out.line(
        "Checked "
            + Words.count(programs, "program")
            + " and "
            + Words.count(entered, "function")
            + " against Node: "
            + (missed > 0 ? out.style().red(missed + " missed") : out.style().green("none missed"))
            + ".");
    if (failed > 0) {
      out.line(Words.count(failed, "program") + " failed in Node, and counted up to there.");
    }
    return missed + failed > 0 ? Exit.FAILED : Exit.DONE;
  }
}
