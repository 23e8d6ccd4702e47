package org.yoctocfa.concrete.internal.natives;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.inspector.InspectOptions;
import org.yoctocfa.concrete.internal.inspector.Inspector;
import org.yoctocfa.concrete.internal.inspector.ObjectNames;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.concrete.internal.machine.JsArray;
import org.yoctocfa.concrete.internal.machine.JsFunction;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.JsSymbol;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** The line that {@code console.log} makes of its arguments, directives such as %s included. */
final class LogLine {
  private static final String DIRECTIVES = "sdifjoOc";

  private final Map<JsObject, Object> custom = new IdentityHashMap<>();
  private final Map<JsObject, Integer> depths = new IdentityHashMap<>();
  private final Map<List<Object>, Inspector.Gotten> gotten = new HashMap<>();

  static LogLine of(Object values) {
    return Natives.companion(values, LogLine.class, LogLine::new);
  }

  /** Whether more levels of an object are to be shown than wherever it has been met before. */
  boolean reachesDeeper(JsObject object, int depth) {
    Integer before = depths.get(object);
    if (before != null && before >= depth) {
      return false;
    }
    depths.put(object, depth);
    return true;
  }

  void noteGotten(Object object, Object key, Inspector.Gotten outcome) {
    gotten.put(List.of(object, key), outcome);
  }

  /** Notes what an object's own inspect method has given. */
  void showAs(JsObject object, Object shown) {
    custom.put(object, shown);
  }

  /**
   * Objects that a directive converts have been converted, and one for %j is a list of its text.
   */
  String format(List<Object> values, JsObject options) {
    StringBuilder line = new StringBuilder();
    int next = 0;
    if (values.size() > 1 && values.get(0) instanceof String format) {
      next = 1;
      for (int i = 0; i < format.length(); i++) {
        char letter = letterAt(format, i);
        if (letter == '%') {
          line.append(format.charAt(++i));
        } else if (DIRECTIVES.indexOf(letter) >= 0 && next < values.size()) {
          line.append(apply(format.charAt(++i), values.get(next++), options));
        } else {
          line.append(format.charAt(i));
        }
      }
    }
    for (; next < values.size(); next++) {
      Object value = values.get(next);
      line.append(next > 0 ? " " : "")
          .append(value instanceof String ? value : inspect(value, options));
    }
    return line.toString();
  }

  /** As {@code util.inspect}. */
  String inspect(Object value, JsObject options) {
    int depth =
        options.dataValue("depth") instanceof Double levels ? levels.intValue() : Integer.MAX_VALUE;
    Inspector inspector =
        new Inspector(depth, Primitives.toBoolean(options.dataValue("showHidden")));
    return inspector
        .in(InspectOptions.of(options))
        .showing(custom)
        .withGetters(gotten)
        .format(value);
  }

  /** The letter of the directive that takes the argument at an index, or nothing. */
  static String directive(String format, int index) {
    int taken = 0;
    for (int i = 0; i < format.length(); i++) {
      char letter = letterAt(format, i);
      if (letter == '%') {
        i++;
      } else if (DIRECTIVES.indexOf(letter) >= 0 && ++taken == index) {
        return String.valueOf(letter);
      }
    }
    return "";
  }

  /** Whether %s converts an object: it inspects one whose {@code toString} is built in. */
  static boolean printsAsString(JsObject object) {
    return object instanceof JsFunction
        || isUsers(ObjectNames.symbolValue(object, "Symbol.toPrimitive"))
        || isUsers(object.dataValue("toString"));
  }

  private static boolean isUsers(@Nullable Object method) {
    return method instanceof JsFunction function && !(function.origin() instanceof Builtin);
  }

  private static char letterAt(String format, int index) {
    return format.charAt(index) == '%' && index + 1 < format.length()
        ? format.charAt(index + 1)
        : ' ';
  }

  private String apply(char letter, Object value, JsObject options) {
    boolean symbol = value instanceof JsSymbol;
    if (value instanceof BigInteger && (letter == 'd' || letter == 'i')) {
      return Inspector.inspect(value);
    }
    return switch (letter) {
      case 's' ->
          value instanceof String text
              ? text
              : new Inspector(0, false).showing(custom).format(value);
      case 'd' -> symbol ? "NaN" : Inspector.inspect(Primitives.toNumber(value));
      case 'i' ->
          symbol ? "NaN" : Inspector.inspect(NumberPrefix.integer(Primitives.toString(value), 0));
      case 'f' ->
          symbol ? "NaN" : Inspector.inspect(NumberPrefix.decimal(Primitives.toString(value)));
      case 'j' -> json(value);
      case 'o' ->
          new Inspector(4, true).in(InspectOptions.of(options)).showing(custom).format(value);
      case 'O' -> inspect(value, options);
      default -> "";
    };
  }

  private static String json(Object value) {
    if (value instanceof JsArray converted) {
      return Primitives.toString(converted.get(0));
    }
    return value instanceof JsSymbol || value == Nullish.UNDEFINED
        ? "undefined"
        : JsonWriter.primitive(value);
  }
}
