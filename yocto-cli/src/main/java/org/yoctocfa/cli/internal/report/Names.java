package org.yoctocfa.cli.internal.report;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;

/** What reports call the functions and places of one result: short, but never ambiguous. */
public final class Names {
  public static final String TOP_LEVEL = "(top level)";

  static final int LONGEST = 48;

  private static final int WIDTH = 24;
  private static final int CALL_WIDTH = 32;

  private final Result result;
  private final ProjectFiles files;
  private final QualifiedNames qualified;
  private final Map<String, Integer> namesakes = new HashMap<>();

  public Names(Program program, Result result) {
    this(result, new ProjectFiles(result.files()), new SyntaxTrees(program));
  }

  Names(Result result, ProjectFiles files, SyntaxTrees trees) {
    this.result = result;
    this.files = files;
    this.qualified = new QualifiedNames(trees);
  }

  /** Its name with its class or object, or else what it is assigned to; empty if neither. */
  public String qualified(Result.Function function) {
    return qualified.of(function);
  }

  /** Its qualified name; else its text if that is short, or else its head. */
  public String title(Result.Function function) {
    String name = qualified(function);
    if (!name.isEmpty()) {
      return Words.brief(name, LONGEST);
    }
    String text = Words.brief(function.place(), WIDTH);
    int head = Math.max(text.indexOf("=>") + 2, text.indexOf(')') + 1);
    return text.endsWith("…") && head > 2 ? text.substring(0, head) + " …" : text;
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
    if (namesakes.isEmpty()) {
      for (Result.Function other : result.functions()) {
        String name = qualified(other);
        namesakes.put(name, namesakes.getOrDefault(name, 0) + 1);
      }
    }
    String name = qualified(function);
    boolean isUnique = !name.isEmpty() && namesakes.getOrDefault(name, 0) == 1;
    return isUnique ? title(function) : title(function) + " (" + of(function.place()) + ")";
  }

  /** A text about places, without the name of the entry before each. */
  public String shorten(String text) {
    return files.shorten(text.replace(result.files().get(0).name() + ":", ""));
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
        : files.of(place);
  }
}
