package org.yoctocfa.concrete.internal.library;

import java.util.Set;

/**
 * A Java function that library code calls as {@code $native.name(...)}. It never throws, runs no
 * JavaScript, and changes nothing that a program can read but through other natives. An analysis
 * folds a pure one whose arguments are known primitives, and else goes by {@code results}.
 */
public record NativeFunction(String name, Set<Result> results, boolean pure, Body body) {
  /** What a native may return. A Java list stands for a new array. */
  public enum Result {
    UNDEFINED,
    NULL,
    BOOLEAN,
    NUMBER,
    STRING,
    /** A list of Doubles. */
    NUMBERS,
    /** A list of Strings. */
    STRINGS
  }

  /** Takes and gives the concrete machine's values. Strings arrive as {@link String}. */
  @FunctionalInterface
  public interface Body {
    Object apply(Host host, Object[] arguments);
  }

  /** What a running program can reach outside itself. A pure native leaves it alone. */
  public interface Host {
    void print(String text);

    void printError(String text);

    /** The user's frames, innermost first, a line each, as in {@code error.stack}. */
    String stackTrace();

    double random();

    double now();
  }
}
