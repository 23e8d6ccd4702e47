package org.yoctocfa.concrete.internal.machine;

import java.util.Random;
import java.util.function.Consumer;
import org.yoctocfa.concrete.internal.library.NativeFunction;

/** All that a running program reaches outside itself. */
final class MachineHost implements NativeFunction.Host {
  private final CallStack stack;
  private final Consumer<String> output;
  private final Consumer<String> errors;

  /** Seeded, so that a run can be repeated. */
  private final Random random = new Random(0x5EED);

  MachineHost(CallStack stack, Consumer<String> output, Consumer<String> errors) {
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
  public String stackTrace() {
    return stack.trace();
  }

  @Override
  public double random() {
    return random.nextDouble();
  }

  @Override
  public double now() {
    return (double) System.currentTimeMillis();
  }
}
