package org.yoctocfa.cli.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.yoctocfa.analysis.internal.testing.generate.Generator;
import org.yoctocfa.analysis.internal.testing.generate.Shrinker;
import org.yoctocfa.cli.internal.semantics.Outcomes;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.ProgressLine;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.concrete.pure.Pure;
import org.yoctocfa.concrete.pure.Purity;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

/** {@code yocto check} for {@code pure}: the strategies that give an answer must give the same. */
final class PurityCheck {
  /** Random terms are small, so one that takes more steps most likely loops. */
  static final long RANDOM_STEPS = 10_000;

  private final List<Semantics> strategies;
  private final RunOptions options;
  private final Terminal terminal;
  private int programs;
  private int compared;
  private int stopped;

  PurityCheck(List<Semantics> strategies, long maxSteps, Terminal terminal) {
    this.strategies = strategies;
    this.options = RunOptions.defaults(Language.PURE).withMaxSteps(maxSteps);
    this.terminal = terminal;
  }

  int files(List<Program> files) {
    boolean holds = true;
    for (Program program : files) {
      Purity purity = check(program);
      show(program.source().name(), purity);
      holds &= purity.holds();
    }
    return conclude(holds);
  }

  /** Stops at the first violation, and shrinks it. */
  int random(int count, long seed) {
    Optional<Program> violation = search(count, new SplittableRandom(seed));
    violation.ifPresent(
        found -> {
          Program small =
              Shrinker.shrink(
                  found, step -> !Purity.check(step, strategies, options).holds(), () -> true);
          show(small.source().text().strip(), Purity.check(small, strategies, options));
        });
    return conclude(violation.isEmpty());
  }

  private Optional<Program> search(int count, SplittableRandom random) {
    Generator generator = new Generator(Language.PURE);
    try (ProgressLine progress = new ProgressLine(terminal)) {
      while (programs < count) {
        Program program = Pure.parse(generator.program(random));
        if (!check(program).holds()) {
          return Optional.of(program);
        }
        progress.show(programs, count, "terms");
      }
    }
    return Optional.empty();
  }

  private Purity check(Program program) {
    Purity purity = Purity.check(program, strategies, options);
    programs++;
    compared += purity.answers().size() > 1 ? 1 : 0;
    stopped +=
        purity.outcomes().values().stream().anyMatch(outcome -> outcome instanceof Outcome.Limit)
            ? 1
            : 0;
    return purity;
  }

  private void show(String title, Purity purity) {
    Output out = terminal.out();
    out.line(out.style().bold(Style.inert(title)));
    Outcomes.table(purity.outcomes()).print(out, "  ");
  }

  private int conclude(boolean holds) {
    Output out = terminal.out();
    String verdict =
        holds
            ? out.style().green("no violation")
            : out.style().red("a violation") + ", as the strategies give different answers";
    out.line("Checked the purity of " + Words.count(programs, "program") + ": " + verdict + ".");
    out.line(
        "With two or more answers to compare: "
            + compared
            + ". With a run stopped at a limit: "
            + stopped
            + ".");
    if (holds && compared == 0 && stopped > 0) {
      throw Stop.limit(
          "no two strategies gave an answer within the step limit; --max-steps raises it");
    }
    return holds ? Exit.DONE : Exit.FAILED;
  }
}
