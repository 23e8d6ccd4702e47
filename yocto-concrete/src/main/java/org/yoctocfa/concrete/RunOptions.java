package org.yoctocfa.concrete;

import java.util.Optional;
import java.util.function.Consumer;
import org.yoctocfa.syntax.Language;

/**
 * How far a run may go, and who hears of it.
 *
 * @param maxSteps the most steps that it may take
 * @param output is given each line that the program logs, without its line end
 * @param errorOutput is given the same of {@code console.error} and {@code console.warn}
 * @param tracer is given each step as it is taken; empty if steps need not be described
 */
public record RunOptions(
    long maxSteps,
    Consumer<String> output,
    Consumer<String> errorOutput,
    Optional<Consumer<Step>> tracer) {
  /** Refuses a negative limit. */
  public RunOptions {
    if (maxSteps < 0) {
      throw new IllegalArgumentException("the step limit is negative: " + maxSteps);
    }
  }

  /** No limit for JavaScript and 1,000,000 steps elsewhere; output is dropped, nothing traced. */
  public static RunOptions defaults(Language language) {
    return new RunOptions(
        language == Language.JS ? Long.MAX_VALUE : 1_000_000,
        new Silence(),
        new Silence(),
        Optional.empty());
  }

  /** These options with another step limit. */
  public RunOptions withMaxSteps(long maxSteps) {
    return new RunOptions(maxSteps, output, errorOutput, tracer);
  }

  /** These options with a listener for logged lines. */
  public RunOptions withOutput(Consumer<String> output) {
    return new RunOptions(maxSteps, output, errorOutput, tracer);
  }

  /** These options with a listener for lines that are logged as errors. */
  public RunOptions withErrorOutput(Consumer<String> errorOutput) {
    return new RunOptions(maxSteps, output, errorOutput, tracer);
  }

  /** These options with a listener for steps. */
  public RunOptions withTracer(Consumer<Step> tracer) {
    return new RunOptions(maxSteps, output, errorOutput, Optional.of(tracer));
  }

  private static final class Silence implements Consumer<String> {
    @Override
    public void accept(String line) {}
  }
}
