package org.yoctocfa.syntax.internal.scope;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Instruction.Input;

/** One use of a variable. */
public final class VariableUse {
  /** Whether the variable has a value by then. */
  public enum State {
    READY,
    UNCERTAIN,
    TOO_EARLY
  }

  Binding binding;
  State state = State.READY;
  final FunctionScope from;
  final int time;
  final boolean reads;

  /** The closure of the variable's owner that the use lies in; null in the owner itself. */
  final @Nullable FunctionScope through;

  /** Whether it is the {@code arguments} of {@code arguments.length}. */
  boolean takesLength;

  /** Whether the name may turn out to mean a property of an {@link ObjectScope} instead. */
  boolean mayBeHidden;

  VariableUse(
      Binding binding,
      FunctionScope from,
      @Nullable FunctionScope through,
      int time,
      boolean reads) {
    this.binding = binding;
    this.from = from;
    this.through = through;
    this.time = time;
    this.reads = reads;
  }

  public Binding binding() {
    return binding;
  }

  public State state() {
    return binding.importedEarly ? State.UNCERTAIN : state;
  }

  public boolean reads() {
    return reads;
  }

  /** Whether it stands for all of {@code arguments.length}. */
  public boolean isArgumentCount() {
    return takesLength && binding == binding.owner().input(Input.Kind.COUNT);
  }
}
