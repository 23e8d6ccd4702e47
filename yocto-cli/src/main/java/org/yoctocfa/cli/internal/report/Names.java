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
  private static final int CALL_WIDTH = 32;

  private final Result result;
  private final Map<String, Integer> namesakes = new HashMap<>();

  public Names(Result result) {
    this.result = result;
    for (Result.Function function : result.functions()) {
      String name = nameOf(function);
      namesakes.put(name, namesakes.getOrDefault(name, 0) + 1);
    }
  }

  /** Its name; else what it is assigned to; else its text if that is short, or else its head. */
  public static String title(Result.Function function) {
    String name = nameOf(function);
    if (!name.isEmpty()) {
      return Words.brief(name, 2 * WIDTH);
    }
    String text = Words.brief(function.place(), WIDTH);
    int head = Math.max(text.indexOf("=>") + 2, text.indexOf(')') + 1);
    return text.endsWith("…") && head > 2 ? text.substring(0, head) + " …" : text;
  }

  /**
   * JavaScript gives no name to the function in {@code A.prototype.m = ...}, but people say A.m.
   */
  private static String nameOf(Result.Function function) {
    if (!function.name().isEmpty()) {
      return function.name();
    }
    int start = function.place().start();
    String before =
        function
            .place()
            .source()
            .text()
            .substring(Math.max(0, start - 4 * WIDTH), start)
            .stripTrailing();
    if (!before.endsWith("=")) {
      return "";
    }
    String target = before.substring(0, before.length() - 1).stripTrailing();
    int from = target.length();
    while (from > 0
        && (Character.isJavaIdentifierPart(target.charAt(from - 1))
            || target.charAt(from - 1) == '.')) {
      from--;
    }
    return target.substring(from).replace(".prototype.", ".");
  }

  /** Its text. A long one keeps its end too, since the calls of a chain all start alike. */
  public static String title(Result.Call call) {
    Place place = call.place();
    String text = Words.brief(place, CALL_WIDTH);
    if (!text.endsWith("…") || place.end() - place.start() <= CALL_WIDTH) {
      return text;
    }
    int tail = place.source().text().offsetByCodePoints(place.end(), -CALL_WIDTH / 2);
    return Words.brief(place, CALL_WIDTH / 2)
        + Words.brief(new Place(place.source(), tail, place.end()), CALL_WIDTH);
  }

  /** Its title, and its place unless the title is enough. */
  public String of(Result.Function function) {
    String name = nameOf(function);
    boolean isUnique = !name.isEmpty() && namesakes.getOrDefault(name, 0) == 1;
    return isUnique ? title(function) : title(function) + " (" + of(function.place()) + ")";
  }

  /** A text about places, without the name of the entry before each. */
  public String shorten(String text) {
    return text.replace(result.files().get(0).name() + ":", "");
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
