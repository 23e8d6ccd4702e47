package org.yoctocfa.concrete.internal.machine;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.RunListener;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.internal.library.Library;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.internal.core.CoreProgram;

/** Runs programs of the core, each in a fresh realm. Set it up, then {@link #run}. */
public final class Machine {
  private final Library library;
  private Consumer<String> output;
  private Consumer<String> errors;
  private @Nullable Observer observer;
  private @Nullable Supplier<Listening> listening;
  private @Nullable BooleanSupplier stop;
  private long maxSteps;
  private int longestString = Primitives.MAX_STRING_LENGTH;

  /** A machine without limits, whose output is dropped. */
  public Machine(Library library) {
    RunOptions defaults = RunOptions.defaults(Language.JS);
    this.library = library;
    this.output = defaults.output();
    this.errors = defaults.errorOutput();
    this.maxSteps = defaults.maxSteps();
  }

  public Machine printingTo(Consumer<String> output, Consumer<String> errors) {
    this.output = output;
    this.errors = errors;
    return this;
  }

  public Machine observedBy(Observer observer) {
    this.observer = observer;
    return this;
  }

  /** The listener hears of expressions only if the program has probes. */
  public Machine heardBy(RunListener listener, Function<Object, String> inspector) {
    this.listening = () -> new Listening(listener, inspector);
    return this;
  }

  public Machine limitedTo(long maxSteps) {
    this.maxSteps = maxSteps;
    return this;
  }

  /** Lowers the length past which a string is a RangeError. With the steps, it bounds memory. */
  public Machine withLongestString(int length) {
    this.longestString = Math.min(length, Primitives.MAX_STRING_LENGTH);
    return this;
  }

  /** The condition is tested every few thousand steps, as is the thread's interrupt. */
  public Machine stoppedBy(BooleanSupplier stop) {
    this.stop = stop;
    return this;
  }

  /**
   * Runs a program to its end or to a limit.
   *
   * @throws SourceException if it uses a built-in that is absent
   */
  public Completion run(CoreProgram program) {
    StepLoop run = new StepLoop(observer, listening == null ? null : listening.get());
    LineBuffer out = new LineBuffer(output);
    LineBuffer err = new LineBuffer(errors);
    try {
      return run.complete(
          new CallStack(
              new Realm(library, program.compiler(), longestString), program.main(), out, err),
          maxSteps,
          stop);
    } catch (OutOfMemoryError e) {
      // The program's objects went with the call stack, so there is room again.
      return new Completion.Stopped(Completion.Limit.MEMORY, run.steps());
    } finally {
      out.finish();
      err.finish();
    }
  }
}
