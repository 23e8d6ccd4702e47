package org.yoctocfa.concrete.internal.scopes;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.yoctocfa.concrete.internal.paper.Notation;
import org.yoctocfa.concrete.scopes.Environment;
import org.yoctocfa.concrete.scopes.Value;

/** The text's execution context: the current environment, and whether the code is strict. */
record ExecutionContext(Environment environment, boolean strict) implements Notation.Written {
  /** The immutable globals, which a trace leaves out. */
  static final Map<String, Value> CONSTANTS =
      ImmutableMap.of(
          "undefined",
          Value.undefined(),
          "NaN",
          Value.of(Double.NaN),
          "Infinity",
          Value.of(Double.POSITIVE_INFINITY));

  /** The chain of records, the innermost first. */
  @Override
  @SuppressWarnings("StreamToIterable") // It is read once, and only as far as there is room.
  public void write(Notation notation) {
    Stream<Environment> chain =
        Stream.iterate(environment, Objects::nonNull, link -> link.outer().orElse(null));
    Iterable<Map<String, Value>> records = chain.map(ExecutionContext::shown)::iterator;
    notation.all(records, " → ");
  }

  private static Map<String, Value> shown(Environment link) {
    return Maps.transformValues(
        Maps.filterEntries(
            link.bindings(),
            entry -> entry.getValue().mutable() || !CONSTANTS.containsKey(entry.getKey())),
        Environment.Binding::value);
  }
}
