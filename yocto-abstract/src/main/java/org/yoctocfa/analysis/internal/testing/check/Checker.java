package org.yoctocfa.analysis.internal.testing.check;

import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.PluginException;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.Monitor;
import org.yoctocfa.analysis.internal.Setup;
import org.yoctocfa.analysis.internal.assembly.Analysis;
import org.yoctocfa.analysis.internal.assembly.Assembly;
import org.yoctocfa.analysis.internal.assembly.Watch;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.analysis.internal.testing.generate.Shrinker;
import org.yoctocfa.analysis.kit.Check;
import org.yoctocfa.concrete.internal.inspector.Inspector;
import org.yoctocfa.concrete.internal.library.Library;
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
  private final Configuration configuration;
  private final @Nullable Engine engine;
  private final Map<String, Check> checks;

  public Checker(Configuration configuration, Budget budget) {
    this(configuration, budget, null, Map.of());
  }

  public Checker(Configuration configuration, Budget budget, Map<String, Check> checks) {
    this(configuration, budget, null, checks);
  }

  public Checker(Configuration configuration, Budget budget, Engine engine) {
    this(configuration, budget, engine, Map.of());
  }

  private Checker(
      Configuration configuration,
      Budget budget,
      @Nullable Engine engine,
      Map<String, Check> checks) {
    this.configuration = configuration;
    this.checks = checks;
    this.assembly = new Assembly(configuration);
    this.budget = budget;
    this.engine = engine;
  }

  public Library library() {
    return assembly.library();
  }

  /** The rules, models and checks that a run could exercise. */
  Set<String> parts() {
    return Unexercised.partsOf(configuration, checks.keySet());
  }

  public Verdict check(Program program) {
    return check(program, budget);
  }

  private Verdict check(Program program, Budget budget) {
    Analysis analysis = new Analysis(assembly, program, false, !checks.isEmpty());
    try {
      return check(analysis, budget);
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

  private Verdict check(Analysis analysis, Budget budget) {
    CoreProgram core = analysis.core();
    Watch watch = new Watch(new Watch.Limits(budget.timeout(), null, null));
    Setup setup = assembly.setup();
    Monitor monitor =
        (steps, activations) ->
            steps <= budget.analysisSteps() && watch.proceed(steps, activations);
    Solution solution =
        engine == null ? analysis.solve(monitor) : engine.solve(core, setup, monitor);
    Result result = analysis.result(solution, new Watch.Limits(budget.timeout(), null, null));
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
    OwnChecks own = new OwnChecks(audit);
    Verdict.Extent extent = Verdict.Extent.PART_OF_RUN;
    Breach found = null;
    try {
      if (!checks.isEmpty()) {
        own.start(checks, result);
        machine.heardBy(own, Inspector::inspect);
      }
      Completion completion = machine.run(core);
      audit.completed(completion);
      boolean whole = !audit.isExhausted() && !(completion instanceof Completion.Stopped);
      extent = whole ? Verdict.Extent.WHOLE_RUN : extent;
    } catch (Breach breach) {
      found = breach;
    } catch (SourceException unmodelled) {
      // The run has been checked as far as it went.
    }
    return new Verdict(extent, audit.facts() + own.facts(), found, exercised(audit, own));
  }

  private static Set<String> exercised(Audit audit, OwnChecks own) {
    Set<String> parts = new HashSet<>();
    audit.builtInSources().forEach(source -> parts.add(Unexercised.model(source.name())));
    for (String name : own.exercised()) {
      parts.add(Unexercised.check(name));
      parts.add(Unexercised.rule(name));
    }
    return parts;
  }
}
