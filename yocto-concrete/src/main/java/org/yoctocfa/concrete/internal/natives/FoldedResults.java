package org.yoctocfa.concrete.internal.natives;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.NativeFunction;
import org.yoctocfa.concrete.internal.library.NativeFunction.AbstractResults;
import org.yoctocfa.concrete.internal.library.NativeFunction.Body;
import org.yoctocfa.concrete.internal.library.StackTrace;
import org.yoctocfa.syntax.Place;

/** Abstract results that come from running the native itself. */
final class FoldedResults {
  static final AbstractResults NONE = arguments -> null;

  /** Beyond this a count could make a result huge. */
  private static final int MAX_COUNT = 1024;

  /** A longer text has too many parts to be worth listing, when neither end is known. */
  private static final int MAX_LENGTH_FOR_PAIRS = 16;

  private FoldedResults() {}

  /** One run, if all arguments are known. If it {@code builds} a string, numbers may be counts. */
  record Pure(Body body, boolean builds) implements AbstractResults {
    @Override
    public @Nullable Collection<?> outcomes(Object[] arguments) {
      for (Object argument : arguments) {
        if (argument == UNKNOWN || (builds && argument instanceof Double n && n > MAX_COUNT)) {
          return null;
        }
      }
      return List.of(body.apply(new NoHost(), arguments));
    }
  }

  /** A run for each position in a known text that an unknown number may stand for. */
  record Picking(Body body) implements AbstractResults {
    @Override
    public @Nullable Collection<?> outcomes(Object[] arguments) {
      List<Object> all = List.of(arguments);
      if (!(arguments[0] instanceof String text)
          || (all.contains(UNKNOWN) && text.length() > MAX_COUNT)
          || (all.indexOf(UNKNOWN) != all.lastIndexOf(UNKNOWN)
              && text.length() > MAX_LENGTH_FOR_PAIRS)) {
        return null;
      }
      Set<Object> parts = new LinkedHashSet<>();
      pick(arguments, text.length(), parts);
      return parts;
    }

    private void pick(Object[] arguments, int length, Set<Object> parts) {
      int unknown = List.of(arguments).indexOf(UNKNOWN);
      if (unknown < 0) {
        parts.add(body.apply(new NoHost(), arguments));
        return;
      }
      Object[] tried = arguments.clone();
      for (int position = 0; position <= length; position++) {
        tried[unknown] = (double) position;
        pick(tried, length, parts);
      }
    }
  }

  /** A pure native leaves its host alone. */
  private static final class NoHost implements NativeFunction.Host {
    @Override
    public void print(String text) {
      throw impure();
    }

    @Override
    public void printError(String text) {
      throw impure();
    }

    @Override
    public void write(boolean isError, String text) {
      throw impure();
    }

    @Override
    public StackTrace stackTrace(Object above, int limit) {
      throw impure();
    }

    @Override
    public double random() {
      throw impure();
    }

    @Override
    public double now() {
      throw impure();
    }

    @Override
    public double uptime() {
      throw impure();
    }

    @Override
    public void skipTime(double milliseconds) {
      throw impure();
    }

    @Override
    public Object exit(int code) {
      throw impure();
    }

    @Override
    public Place placeOfThrow(Object value) {
      throw impure();
    }

    @Override
    public void throwsFrom(Object value, Place place) {
      throw impure();
    }

    @Override
    public String entryFile() {
      throw impure();
    }

    private static IllegalStateException impure() {
      return new IllegalStateException("a native that is declared pure used its host");
    }
  }
}
