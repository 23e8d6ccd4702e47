package org.yoctocfa.cli.internal.report;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.syntax.Place;

/** What reports call the functions and places of one result: short, but never ambiguous. */
public final class Names {
  public static final String TOP_LEVEL = "(top level)";

  private static final int WIDTH = 24;

  private final Result result;
  private final Map<String, Integer> namesakes = new HashMap<>();

  public Names(Result result) {
    this.result = result;
    for (Result.Function function : result.functions()) {
      namesakes.put(function.name(), namesakes.getOrDefault(function.name(), 0) + 1);
    }
  }

  /** Its name, or else the start of its text. */
  public static String title(Result.Function function) {
    return function.name().isEmpty()
        ? Words.brief(function.place(), WIDTH)
        : Words.brief(function.name(), 2 * WIDTH);
  }

  /** Its title, and its place unless the title is enough. */
  public String of(Result.Function function) {
    boolean isUnique =
        !function.name().isEmpty() && namesakes.getOrDefault(function.name(), 0) == 1;
    return isUnique ? title(function) : title(function) + " (" + of(function.place()) + ")";
  }

  public String callerOf(Result.Call call) {
    return call.caller().isPresent() ? of(call.caller().get()) : TOP_LEVEL;
  }

  /** The user's functions and then the built-ins that a call may reach; empty if none. */
  public String calleesOf(Result.Call call) {
    StringJoiner callees = new StringJoiner(", ");
    for (Result.Function callee : call.callees()) {
      callees.add(of(callee));
    }
    for (String builtin : call.builtins()) {
      callees.add(builtin);
    }
    return callees.toString();
  }

  /** {@code LINE:COLUMN}, after the file unless that is the entry: what {@code why --at} takes. */
  public String of(Place place) {
    return place.source().equals(result.files().get(0))
        ? place.line() + ":" + place.column()
        : place.toString();
  }
}
