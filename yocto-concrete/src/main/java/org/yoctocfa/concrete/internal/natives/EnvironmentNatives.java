package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.BOOLEAN;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NUMBER;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.UNDEFINED;
import static org.yoctocfa.concrete.internal.natives.Natives.effect;
import static org.yoctocfa.concrete.internal.natives.Natives.foreseen;
import static org.yoctocfa.concrete.internal.natives.Natives.integer;
import static org.yoctocfa.concrete.internal.natives.Natives.number;
import static org.yoctocfa.concrete.internal.natives.Natives.opaque;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.inspector.Contents;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;
import org.yoctocfa.syntax.Place;

/** What the outside world decides. A run has one plain answer, and an analysis allows for all. */
final class EnvironmentNatives {
  private static final String THROWN_AT = "thrownAt";

  private EnvironmentNatives() {}

  static @Nullable Definition find(String name) {
    return switch (name) {
      case "anyString" -> opaque((host, a) -> "", STRING);
      case "anyNumber" -> opaque((host, a) -> 0.0, NUMBER);
      case "anyBoolean" -> opaque((host, a) -> false, BOOLEAN);
      case "inAnalysis" -> foreseen((host, a) -> false, a -> List.of(true), BOOLEAN);
      case "workingFolder" -> opaque((host, a) -> System.getProperty("user.dir"), STRING);
      case "entryFile" -> opaque((host, a) -> host.entryFile(), STRING);
      case "uptime" -> opaque((host, a) -> host.uptime(), NUMBER);
      case "skipTime" -> effect((host, a) -> host.skipTime(number(a[0])));
      case "exit" -> foreseen((host, a) -> host.exit(integer(a[0])), a -> List.of(), UNDEFINED);
      case "noteThrow" ->
          effect((host, a) -> ((JsObject) a[0]).setSlot(THROWN_AT, host.placeOfThrow(a[1])));
      case "recallThrow" ->
          effect(
              (host, a) ->
                  host.throwsFrom(a[1], (Place) Contents.slot((JsObject) a[0], THROWN_AT)));
      default -> null;
    };
  }
}
