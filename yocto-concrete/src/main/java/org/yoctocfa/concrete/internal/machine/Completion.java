package org.yoctocfa.concrete.internal.machine;

import org.yoctocfa.syntax.Place;

/** How a run of the machine ended. */
public sealed interface Completion {
  /** The instructions that it ran, those of built-ins included. */
  long steps();

  record Returned(Object value, long steps) implements Completion {}

  /** An exception escaped, which arose at a place in the user's code. */
  record Threw(Object value, Place place, long steps) implements Completion {}

  /** The program has called {@code process.exit}, or has set a code other than 0. */
  record Exited(int code, long steps) implements Completion {}

  record Stopped(Limit limit, long steps) implements Completion {}

  /** What cut a run short. */
  enum Limit {
    STEPS,
    MEMORY,
    /** The thread was interrupted, or the machine's owner asked it to stop. */
    REQUEST
  }
}
