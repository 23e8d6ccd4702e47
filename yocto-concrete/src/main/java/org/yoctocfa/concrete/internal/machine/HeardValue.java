package org.yoctocfa.concrete.internal.machine;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.RunListener;
import org.yoctocfa.concrete.RunValue;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.printer.Printer;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** One of the machine's values, or a cell, as a listener sees it. */
public final class HeardValue implements RunValue {
  /** When an object or a cell was made, in steps, and in which call. */
  record Birth(long time, @Nullable HeardCall call) {
    static final Birth BEFORE_THE_RUN = new Birth(-1, null);
  }

  private final Object value;
  private final @Nullable Variable variable;
  private final Listening listening;
  final Birth birth;

  HeardValue(Object value, @Nullable Variable variable, Birth birth, Listening listening) {
    this.value = value;
    this.variable = variable;
    this.birth = birth;
    this.listening = listening;
  }

  /** The machine's value, unless this is a binding. */
  public Object value() {
    return value;
  }

  /** The variable that it is a binding of, if it is one. */
  public @Nullable Variable variable() {
    return variable;
  }

  @Override
  public String type() {
    if (variable != null) {
      return "variable";
    } else if (value instanceof Nullish) {
      return value.toString();
    } else if (value instanceof JsObject) {
      return value instanceof JsFunction ? "function" : "object";
    } else if (value instanceof Number) {
      return value instanceof BigInteger ? "bigint" : "number";
    }
    return value instanceof String ? "string" : value instanceof Boolean ? "boolean" : "symbol";
  }

  @Override
  public Optional<Object> primitive() {
    return value instanceof Number || value instanceof String || value instanceof Boolean
        ? Optional.of(value)
        : Optional.empty();
  }

  @Override
  public boolean isObject() {
    return variable != null || value instanceof JsObject;
  }

  @Override
  public Optional<Place> function() {
    return value instanceof JsFunction closure
            && !closure.isBuiltIn()
            && closure.function().isWritten()
        ? Optional.of(closure.function().header().place())
        : Optional.empty();
  }

  @Override
  public Optional<RunValue> prototype() {
    return Optional.ofNullable(value instanceof JsObject object ? object.prototype() : null)
        .map(listening::heard);
  }

  @Override
  public Optional<RunListener.Call> madeIn() {
    return Optional.ofNullable(birth.call);
  }

  @Override
  public String text() {
    if (variable != null) {
      return "variable " + variable.name();
    }
    return value instanceof String text ? Printer.quoted(text) : listening.inspector.apply(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HeardValue heard && value.equals(heard.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return text();
  }
}
