package org.yoctocfa.concrete.internal.machine;

import java.util.Random;
import org.yoctocfa.concrete.internal.library.NativeFunction;
import org.yoctocfa.concrete.internal.library.StackTrace;
import org.yoctocfa.syntax.Place;

/** All that a running program reaches outside itself. */
final class MachineHost implements NativeFunction.Host {
  private final CallStack stack;
  private final TextOutput output;
  private final TextOutput errors;

  /** Seeded, so that a run can be repeated. */
  private final Random random = new Random(0x5EED);

  private final long startTime = System.currentTimeMillis();
  private final long startNanos = System.nanoTime();
  private double skipped;

  MachineHost(CallStack stack, TextOutput output, TextOutput errors) {
    this.stack = stack;
    this.output = output;
    this.errors = errors;
  }

  @Override
  public void print(String text) {
    output.accept(text);
  }

  @Override
  public void printError(String text) {
    errors.accept(text);
  }

  @Override
  public void write(boolean isError, String text) {
    (isError ? errors : output).write(text);
  }

  @Override
  public StackTrace stackTrace(Object above, int limit) {
    return stack.trace(above, limit);
  }

  @Override
  public double random() {
    return random.nextDouble();
  }

  @Override
  public double now() {
    return Math.floor(startTime + uptime());
  }

  @Override
  public double uptime() {
    return (System.nanoTime() - startNanos) / 1e6 + skipped;
  }

  @Override
  public void skipTime(double milliseconds) {
    skipped += milliseconds;
  }

  @Override
  public String entryFile() {
    return stack.entry.path().map(path -> path.toAbsolutePath().normalize().toString()).orElse("-");
  }

  @Override
  public Object exit(int code) {
    throw new CallStack.Exit(code);
  }

  @Override
  public Place placeOfThrow(Object value) {
    return stack.placeOfThrow(value);
  }

  @Override
  public void throwsFrom(Object value, Place place) {
    stack.lastThrown = new CallStack.Thrown(value, place);
  }
}
