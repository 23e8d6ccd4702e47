package org.yoctocfa.concrete.internal.library;

import java.util.List;
import org.yoctocfa.syntax.Place;

/** The user's calls that were in progress at some moment, innermost first. */
public record StackTrace(List<Call> calls) {
  /** The slot in which an error keeps its trace. */
  public static final String SLOT = "trace";

  public static final int USUAL_LIMIT = 10;

  /** A function's name, empty if it has none, and the place that it had reached. */
  public record Call(String name, Place place, boolean constructing) {
    public String text() {
      return name.isEmpty()
          ? place.toString()
          : (constructing ? "new " : "") + name + " (" + place + ")";
    }
  }

  /** A line for each call, each after a line break. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Call call : calls) {
      text.append("\n    at ").append(call.text());
    }
    return text.toString();
  }
}
