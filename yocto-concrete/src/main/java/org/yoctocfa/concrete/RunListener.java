package org.yoctocfa.concrete;

import java.util.List;
import java.util.Optional;
import org.yoctocfa.syntax.Place;

/**
 * Hears what a run of JavaScript does, as it happens and on the run's thread. An exception that it
 * throws ends the run, and goes to whoever started that.
 *
 * @see JavaScript#watchedBy
 */
public interface RunListener {
  /** One of the program's functions starts, or a generator or async function goes on. */
  default void entered(Call call) {}

  /** A call has returned, or has paused at a {@code yield} or {@code await}. */
  default void returned(Call call, RunValue result) {}

  /** A call has ended with an exception. */
  default void threw(Call call, RunValue exception) {}

  /** An expression of the program has given a value. */
  default void evaluated(Place expression, RunValue value) {}

  /** The program, or a built-in on its behalf, is about to read. */
  default void read(Access access) {}

  /** The program, or a built-in on its behalf, has written or deleted. */
  default void wrote(Access access) {}

  /** One call of one of the program's functions. Compared by identity. Not for implementing. */
  interface Call {
    /** The whole text of the function. */
    Place function();

    /** As JavaScript infers it, else empty. */
    String name();

    /** What led to it: a call, an operation with a getter or conversion, or a built-in's call. */
    Place site();

    /** The call that it was made in; empty at the top level of a file, and in a job. */
    Optional<Call> caller();

    /** Whether it goes on with a generator or an async function. It then has no arguments. */
    boolean resumes();

    /** What was passed as {@code this}; under {@code new}, the instance if there is one yet. */
    RunValue receiver();

    /** What was passed. */
    List<RunValue> arguments();

    /** Whether it has returned, paused or thrown by now. */
    boolean hasEnded();

    /** Whether an object or a binding was made in this call, or in one that it led to. */
    boolean made(RunValue value);
  }

  /**
   * A read or a write. Variables that no closure captures have none, and global ones are properties
   * of the global object. What a built-in does to objects that it has just made is left out.
   *
   * @param place the operation in the program; for a built-in, the operation that led to it
   * @param call the innermost call in progress
   * @param object the object, also if the property is inherited; or the binding of the variable
   * @param name of the variable or property, and otherwise empty
   * @param value what the variable, or the own data property, holds at this moment; else empty
   */
  record Access(
      Place place,
      Optional<Call> call,
      RunValue object,
      Kind kind,
      String name,
      Optional<RunValue> value) {
    /** Which part of the object is meant. */
    public enum Kind {
      /** The value of a binding. */
      VARIABLE,
      /** A property with a string as its name, such as an element. */
      PROPERTY,
      /** A property with a symbol as its name. */
      SYMBOL,
      /** What is no property: the prototype, a private field, the entries of a map, bytes. */
      INTERNAL
    }
  }
}
