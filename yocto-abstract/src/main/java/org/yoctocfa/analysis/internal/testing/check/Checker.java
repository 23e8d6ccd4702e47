package org.yoctocfa.analysis.internal.testing.check;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.PluginException;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.Monitor;
import org.yoctocfa.analysis.internal.Setup;
import org.yoctocfa.analysis.internal.assembly.Assembly;
import org.yoctocfa.analysis.internal.assembly.Solver;
import org.yoctocfa.analysis.internal.assembly.Watch;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.analysis.internal.testing.generate.Shrinker;
import org.yoctocfa.concrete.internal.machine.Completion;
import org.yoctocfa.concrete.internal.machine.Machine;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.core.CoreProgram;

/** Checks programs under one configuration. */
public final class Checker {
  /** Finds the fixed point. Tests put faulty ones in the place of the real one. */
  @FunctionalInterface
  public interface Engine {
    Solution solve(CoreProgram program, Setup setup, Monitor monitor);
  }

  private final Assembly assembly;
  private final Budget budget;
  private final Engine engine;

  public Checker(Configuration configuration, Budget budget) {
    this(configuration, budget, Solver::solve);
  }

  public Checker(Configuration configuration, Budget budget, Engine engine) {
    this.assembly = new Assembly(configuration);
    this.budget = budget;
    this.engine = engine;
  }

  public Verdict check(Program program) {
    return check(program, budget);
  }

  private Verdict check(Program program, Budget budget) {
    CoreProgram core = assembly.lower(program);
    try {
      return check(core, budget);
    } catch (PluginException | SourceException e) {
      throw e;
    } catch (RuntimeException | AssertionError | StackOverflowError crash) {
      // A fault of our own is worth shrinking too.
      StackTraceElement[] trace = crash.getStackTrace();
      String what = crash + (trace.length == 0 ? "" : " in " + trace[0]);
      Place start = new Place(program.source(), 0, 0);
      return new Verdict(
          Verdict.Extent.PART_OF_RUN, 0, new Breach(start, "an internal error", what, "none"));
    }
  }

  /** The smallest program found in the time that breaks the analysis as this one does. */
  public Program shrink(Program program, Duration time) {
    long deadline = System.nanoTime() + time.toNanos();
    BooleanSupplier proceed =
        () -> System.nanoTime() - deadline < 0 && !Thread.currentThread().isInterrupted();
    return DeepStack.call(
        () -> {
          Program start = Shrinker.reprint(program, Requires.anchored(program));
          // A step of shrinking may make a loop endless, so runs get little more than this one
          // needs.
          for (long steps = Budget.TIGHT.runSteps(); ; steps *= 8) {
            Budget tight =
                budget.withTimeout(time).withRunSteps(Math.min(steps, budget.runSteps()));
            if (breaks(start, tight)) {
              return Shrinker.shrink(start, each -> breaks(each, tight), proceed);
            } else if (steps >= budget.runSteps() || !proceed.getAsBoolean()) {
              return program;
            }
          }
        });
  }

  private boolean breaks(Program program, Budget budget) {
    try {
      return check(program, budget).breach() != null;
    } catch (SourceException | PluginException other) {
      return false;
    }
  }

  private Verdict check(CoreProgram core, Budget budget) {
    Watch watch = new Watch(new Watch.Limits(budget.timeout(), null, null));
    Setup setup = assembly.setup();
    Solution solution =
        engine.solve(
            core,
            setup,
            (steps, activations) ->
                steps <= budget.analysisSteps() && watch.proceed(steps, activations));
    Result result = assembly.result(solution);
    if (!result.complete()) {
      return new Verdict(Verdict.Extent.NOTHING, 0, null);
    }
    Audit audit = new Audit(solution, result);
    Watch runWatch = new Watch(new Watch.Limits(budget.timeout(), null, null));
    Machine machine =
        new Machine(setup.library())
            .observedBy(audit)
            .limitedTo(budget.runSteps())
            .withLongestString(budget.longestString())
            .stoppedBy(() -> audit.isExhausted() || !runWatch.proceed(0, 0));
    try {
      Completion completion = machine.run(core);
      audit.completed(completion);
      boolean whole = !audit.isExhausted() && !(completion instanceof Completion.Stopped);
      return new Verdict(
          whole ? Verdict.Extent.WHOLE_RUN : Verdict.Extent.PART_OF_RUN, audit.facts(), null);
    } catch (Breach breach) {
      return new Verdict(Verdict.Extent.PART_OF_RUN, audit.facts(), breach);
    } catch (SourceException unmodelled) {
      return new Verdict(Verdict.Extent.PART_OF_RUN, audit.facts(), null);
    }
  }
}
