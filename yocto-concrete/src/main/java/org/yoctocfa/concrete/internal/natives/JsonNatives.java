package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.BOOLEAN;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NULL;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NUMBER;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRINGS;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.UNDEFINED;
import static org.yoctocfa.concrete.internal.natives.Natives.elements;
import static org.yoctocfa.concrete.internal.natives.Natives.foreseen;
import static org.yoctocfa.concrete.internal.natives.Natives.opaque;
import static org.yoctocfa.concrete.internal.natives.Natives.orUndefined;
import static org.yoctocfa.concrete.internal.natives.Natives.pure;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.inspector.ObjectNames;
import org.yoctocfa.concrete.internal.library.NativeFunction.Result;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;

/** The natives of JSON. */
final class JsonNatives {
  private JsonNatives() {}

  static @Nullable Definition find(String name) {
    return switch (name) {
      case "jsonError" ->
          pure((host, a) -> orUndefined(new JsonScanner((String) a[0]).error()), STRING, UNDEFINED);
      case "jsonTokens" -> pure((host, a) -> new JsonScanner((String) a[0]).tokens(), STRINGS);
      case "jsonSources" -> pure((host, a) -> new JsonScanner((String) a[0]).sources(), STRINGS);
      case "jsonName" -> ofToken(JsonScanner::nameOf, STRING);
      case "jsonValue" -> ofToken(JsonScanner::valueOf, STRING, NUMBER, BOOLEAN, NULL);
      case "jsonPrimitive" -> pure((host, a) -> JsonWriter.primitive(a[0]), STRING);
      case "jsonEnter" ->
          opaque(
              (host, a) -> orUndefined(JsonWriter.of(a[0]).enter(a[1], (JsObject) a[2])),
              STRING,
              UNDEFINED);
      case "jsonLeaveArray" ->
          opaque(
              (host, a) -> JsonWriter.of(a[0]).leaveArray(elements(a[1]), (String) a[2]), STRING);
      case "jsonLeaveObject" ->
          opaque(
              (host, a) ->
                  JsonWriter.of(a[0]).leaveObject(elements(a[1]), elements(a[2]), (String) a[3]),
              STRING);
      case "isCircularError" ->
          opaque(
              (host, a) -> ObjectNames.brief(a[0]).startsWith("TypeError: " + JsonWriter.CIRCULAR),
              BOOLEAN);
      default -> null;
    };
  }

  /** The library hands it only tokens of its sort, so an analysis learns nothing from others. */
  private static Definition ofToken(
      Function<String, @Nullable Object> reader, Result first, Result... others) {
    return foreseen(
        (host, a) -> Objects.requireNonNull(reader.apply((String) a[0])),
        a -> {
          if (!(a[0] instanceof String token)) {
            return null;
          }
          Object read = reader.apply(token);
          return read == null ? List.of() : List.of(read);
        },
        first,
        others);
  }
}
