package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.LoadedCode;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;

/** Is told what a run does. Values are the machine's; strings arrive as {@link String}. */
public interface Observer {
  /**
   * An instruction that is not built in has been run, or has started a call.
   *
   * @param depth the calls in progress that are not built in
   * @param value what it computed, stored, tested, returned or threw, if that is known by now
   */
  default void stepped(Instruction instruction, int depth, @Nullable Object value) {}

  /** An instruction that is not built in has given its target a value. */
  default void computed(Instruction instruction, Object value) {}

  /** An instruction has given a value to the variable that it {@code assigned}. */
  default void assigned(Instruction instruction, Variable variable, Object value) {}

  /** A function that is not built in starts; {@code origin} is the innermost such caller's site. */
  default void entered(Site origin, CoreFunction function) {}

  /** After {@link #entered}, if it is a job that calls the function: who registered that job. */
  default void enteredByJob(Site registration, CoreFunction function) {}

  /** A function that is built in starts. */
  default void enteredBuiltIn(CoreFunction function) {}

  /** An instruction is about to make a closure of code that it has loaded. */
  default void loaded(Instruction.LoadCode load, LoadedCode code) {}

  /** An instruction that is not built in has raised an error itself. */
  default void failed(Instruction instruction, Fault fault) {}

  /**
   * A computed name is about to select a member of a built-in, or to write to one, for the user's
   * instruction at a site.
   */
  default void selectedBuiltIn(Site origin) {}

  /** The stack or a string has grown too long: a RangeError that no analysis models. */
  default void exhausted() {}
}
