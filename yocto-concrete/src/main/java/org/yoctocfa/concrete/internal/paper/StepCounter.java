package org.yoctocfa.concrete.internal.paper;

import com.google.common.math.LongMath;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Step;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Substitution;

/** One run of an interpreter: counts its steps, and ends it at a failure or a limit. */
public final class StepCounter {
  /**
   * One step may copy a huge term or string, so the step limit alone bounds neither time nor
   * memory. Each step of the limit also buys this much work: a unit is about 20 bytes allocated, or
   * a few nodes visited.
   */
  private static final long WORK_PER_STEP = 24;

  /** A lower step limit buys the work of this one, so that it still counts steps only. */
  private static final long FEWEST_STEPS = 1_000_000;

  private static final int CHARACTERS_PER_UNIT = 8;

  private final RunOptions options;
  private long steps;
  private long workLeft;
  private AddressNames addressNames = AddressNames.PLAIN;

  public StepCounter(RunOptions options) {
    this.options = options;
    this.workLeft =
        LongMath.saturatedMultiply(Math.max(options.maxSteps(), FEWEST_STEPS), WORK_PER_STEP);
  }

  /** Runs an evaluator on a stack that is deep enough for it. */
  public static Outcome of(RunOptions options, Function<StepCounter, String> evaluator) {
    return DeepStack.call(
        () -> {
          StepCounter run = new StepCounter(options);
          try {
            String value = evaluator.apply(run);
            return new Outcome.Value(value, run.steps);
          } catch (Ended ended) {
            return ended.outcome;
          } catch (StackOverflowError overflow) {
            return new Outcome.Limit("a term is nested too deeply", run.steps);
          }
        });
  }

  /** Counts a step that is about to be taken. */
  public void step() {
    if (steps == options.maxSteps()) {
      throw new Ended(Outcome.Limit.ofSteps(steps));
    } else if (Thread.currentThread().isInterrupted()) {
      throw limit("the run was interrupted");
    }
    steps++;
  }

  public void work(long units) {
    workLeft -= units;
    if (workLeft < 0) {
      throw limit(
          "the work that the limit of "
              + options.maxSteps()
              + " steps allows was spent on large terms or values; --max-steps raises it");
    }
  }

  /** Counts the work of copying or scanning text. */
  public void characters(long count) {
    work(count / CHARACTERS_PER_UNIT);
  }

  public Substitution substitution() {
    return new Substitution(this::work);
  }

  /** Counts the work of printing a term, which may be exponentially larger than it is in memory. */
  public Expr printable(Expr term) {
    work(2L * term.size());
    return term;
  }

  public void log(String line) {
    characters(line.length());
    options.output().accept(line);
  }

  /** Makes a trace of this program tell its addresses apart. A plain answer stays the paper's. */
  public StepCounter namingAddressesOf(Expr program) {
    addressNames = isTraced() ? AddressNames.distinctIn(program) : AddressNames.PLAIN;
    return this;
  }

  public AddressNames addressNames() {
    return addressNames;
  }

  public boolean isTraced() {
    return options.tracer().isPresent();
  }

  public void trace(Step step) {
    options.tracer().ifPresent(tracer -> tracer.accept(step));
  }

  public Ended limit(String message) {
    return new Ended(new Outcome.Limit(message, steps));
  }

  public Ended failure(String message, Place place) {
    return new Ended(new Outcome.Failure(message, Optional.of(place), steps));
  }

  public Ended undefined(Expr variable) {
    return failure("Reference to undefined variable: " + variable.name(), variable.place());
  }

  /** What a lookup of a variable found; fails if it found nothing. */
  public <T> T defined(@Nullable T found, Expr variable) {
    if (found == null) {
      throw undefined(variable);
    }
    return found;
  }

  /** Carries the outcome of a run that ends without a value. */
  public static final class Ended extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Outcome outcome;

    private Ended(Outcome outcome) {
      super(null, null, false, false);
      this.outcome = outcome;
    }

    public Outcome outcome() {
      return outcome;
    }
  }
}
