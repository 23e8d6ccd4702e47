package org.yoctocfa.concrete.internal.library;

import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;

/**
 * A Java function that library code calls as {@code $native.name(...)}. It never throws, runs no
 * JavaScript, and changes nothing that a program can read but through other natives. An analysis
 * asks its {@code abstractResults} about the arguments that it knows, or else goes by {@code
 * results}.
 */
public record NativeFunction(
    String name, Set<Result> results, AbstractResults abstractResults, Body body) {
  /** What a native may return. A Java list stands for a new array. */
  public enum Result {
    UNDEFINED,
    NULL,
    BOOLEAN,
    NUMBER,
    /** A number that is not negative. */
    LENGTH,
    BIGINT,
    STRING,
    /** A string of one code unit, or the empty one. */
    CHARACTER,
    /** A list of Doubles. */
    NUMBERS,
    /** A list of Strings. */
    STRINGS,
    /** A list of a String, then of Strings and of undefined. */
    CAPTURES
  }

  /** What a native can return, worked out quickly and without a run. */
  @FunctionalInterface
  public interface AbstractResults {
    /** In place of an argument that is not a known primitive. */
    Object UNKNOWN = new Object();

    /**
     * All that a call may return: primitives, {@link Result}s, and lists of either. Nothing if the
     * library never makes such a call; null if no more is known than the native declares.
     */
    @Nullable Collection<?> outcomes(Object[] arguments);
  }

  /** Takes and gives the concrete machine's values. Strings arrive as {@link String}. */
  @FunctionalInterface
  public interface Body {
    Object apply(Host host, Object[] arguments);
  }

  /** What a running program can reach outside itself. */
  public interface Host {
    void print(String text);

    void printError(String text);

    /** Prints a text and adds no line feed. */
    void write(boolean isError, String text);

    /** Up to {@code limit} calls; if {@code above} is a function, from its caller on. */
    StackTrace stackTrace(Object above, int limit);

    double random();

    /** The time of day, with all that was skipped. */
    double now();

    /** The milliseconds since the run began, with all that were skipped. */
    double uptime();

    /** Moves the clock on, in place of waiting. */
    void skipTime(double milliseconds);

    /** The absolute path of the entry, or "-" if it is no file. */
    String entryFile();

    /** Ends the run, and so never returns. */
    Object exit(int code);

    /** Where the value was thrown, if it is the last that was; else the user's current place. */
    Place placeOfThrow(Object value);

    /** If the library throws this value next, it counts as thrown from there. */
    void throwsFrom(Object value, Place place);
  }
}
