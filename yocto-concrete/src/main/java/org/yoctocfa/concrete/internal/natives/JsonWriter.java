package org.yoctocfa.concrete.internal.natives;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.inspector.ObjectNames;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.Primitives;

/** The texts of one call of {@code JSON.stringify}, and the objects that it is inside of. */
final class JsonWriter {
  static final String CIRCULAR = "Converting circular structure to JSON";

  private final List<JsObject> path = new ArrayList<>();
  private final List<Object> keys = new ArrayList<>();

  static JsonWriter of(Object holder) {
    return Natives.companion(holder, JsonWriter.class, JsonWriter::new);
  }

  static String primitive(Object value) {
    if (value instanceof String text) {
      return quoted(text);
    }
    return value instanceof Double number && !Double.isFinite(number)
        ? "null"
        : Primitives.toString(value);
  }

  /** Goes into an object, or gives the error's message if that closes a circle. */
  @Nullable String enter(Object key, JsObject object) {
    int start = path.indexOf(object);
    if (start < 0) {
      path.add(object);
      keys.add(key);
      return null;
    }
    StringBuilder message =
        new StringBuilder(CIRCULAR + "\n    --> starting at " + described(object));
    for (int i = start + 1; i < path.size(); i++) {
      if (i <= start + 2 || i == path.size() - 1) {
        message
            .append("\n    |     ")
            .append(step(keys.get(i)))
            .append(" -> ")
            .append(described(path.get(i)));
      } else if (i == start + 3) {
        message.append("\n    |     ...");
      }
    }
    return message + "\n    --- " + step(key) + " closes the circle";
  }

  String leaveArray(List<Object> texts, String gap) {
    return leave('[', texts, ']', gap);
  }

  /** A name whose text is undefined is left out. */
  String leaveObject(List<Object> names, List<Object> texts, String gap) {
    List<Object> members = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (texts.get(i) instanceof String text) {
        members.add(quoted((String) names.get(i)) + (gap.isEmpty() ? ":" : ": ") + text);
      }
    }
    return leave('{', members, '}', gap);
  }

  private String leave(char opening, List<Object> members, char closing, String gap) {
    path.remove(path.size() - 1);
    keys.remove(keys.size() - 1);
    String newLine = gap.isEmpty() || members.isEmpty() ? "" : "\n" + gap.repeat(path.size());
    StringBuilder text = new StringBuilder().append(opening);
    for (int i = 0; i < members.size(); i++) {
      text.append(i == 0 ? "" : ",").append(newLine).append(gap).append(members.get(i));
    }
    return text.append(newLine).append(closing).toString();
  }

  private static String described(JsObject object) {
    return "object with constructor '"
        + Objects.requireNonNullElse(ObjectNames.constructor(object), "Object")
        + "'";
  }

  private static String step(Object key) {
    return key instanceof String ? "property '" + key + "'" : "index " + Primitives.toString(key);
  }

  private static String quoted(String text) {
    StringBuilder result = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      int named = "\b\t\n\f\r\\\"".indexOf(c);
      if (named >= 0) {
        result.append('\\').append("btnfr\\\"".charAt(named));
      } else if (c < ' ' || StringNatives.isLoneSurrogate(c)) {
        result.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        result.appendCodePoint(c);
      }
    }
    return result.append('"').toString();
  }
}
