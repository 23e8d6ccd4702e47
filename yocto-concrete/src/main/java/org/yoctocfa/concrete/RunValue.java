package org.yoctocfa.concrete;

import java.util.Optional;
import org.yoctocfa.syntax.Place;

/**
 * A value of a run, or one binding of a variable. Two are equal if they are the same primitive, or
 * the very same object or binding. Looking at one runs no JavaScript. Not for implementing.
 */
public interface RunValue {
  /**
   * What {@code typeof} says of it, but {@code null} for null and {@code variable} for a binding.
   */
  String type();

  /** The Double, BigInteger, String or Boolean that it is, if it is one. */
  Optional<Object> primitive();

  /** Whether it is an object, a function or a binding. */
  boolean isObject();

  /** The place of the program's function that it is a closure of, if it is one. */
  Optional<Place> function();

  /** What this object now inherits from. Empty for a proxy, whose trap would have to run. */
  Optional<RunValue> prototype();

  /** The innermost call that was in progress when this object or binding was made, if any. */
  Optional<RunListener.Call> madeIn();

  /** As {@code console.log} shows it now, but with strings in quotes; a binding shows its name. */
  String text();
}
