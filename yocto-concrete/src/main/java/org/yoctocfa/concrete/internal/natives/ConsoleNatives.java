package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.BOOLEAN;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.natives.Natives.effect;
import static org.yoctocfa.concrete.internal.natives.Natives.elements;
import static org.yoctocfa.concrete.internal.natives.Natives.integer;
import static org.yoctocfa.concrete.internal.natives.Natives.opaque;
import static org.yoctocfa.concrete.internal.natives.Natives.pure;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.inspector.InspectOptions;
import org.yoctocfa.concrete.internal.inspector.Inspector;
import org.yoctocfa.concrete.internal.inspector.Outline;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;

/** The natives of console. */
final class ConsoleNatives {
  private ConsoleNatives() {}

  static @Nullable Definition find(String name) {
    return switch (name) {
      case "print" -> effect((host, a) -> host.print(indented(integer(a[0]), (String) a[1])));
      case "printError" ->
          effect((host, a) -> host.printError(indented(integer(a[0]), (String) a[1])));
      case "write" -> effect((host, a) -> host.write((Boolean) a[0], (String) a[1]));
      case "format" ->
          opaque((host, a) -> LogLine.of(a[0]).format(elements(a[0]), (JsObject) a[1]), STRING);
      case "inspectWith" ->
          opaque((host, a) -> LogLine.of(a[0]).inspect(a[1], (JsObject) a[2]), STRING);
      case "stripControlSequences" ->
          pure((host, a) -> InspectOptions.withoutSequences((String) a[0]), STRING);
      case "noteGotten" ->
          effect(
              (host, a) ->
                  LogLine.of(a[0])
                      .noteGotten(a[1], a[2], new Inspector.Gotten(a[3], (Boolean) a[4])));
      case "noteCustom" -> effect((host, a) -> LogLine.of(a[0]).showAs((JsObject) a[1], a[2]));
      case "reachesDeeper" ->
          opaque(
              (host, a) -> LogLine.of(a[0]).reachesDeeper((JsObject) a[1], integer(a[2])), BOOLEAN);
      case "isLeftOut" ->
          opaque(
              (host, a) ->
                  Inspector.isLeftOut((JsObject) a[0], a[1], InspectOptions.of((JsObject) a[2])),
              BOOLEAN);
      case "noteTag" -> effect((host, a) -> noteTag((JsObject) a[0], a[1]));
      case "inspect" ->
          opaque((host, a) -> new Inspector(integer(a[1]), false).format(a[0]), STRING);
      case "table" -> opaque((host, a) -> LogTable.format((JsObject) a[0], a[1]), STRING);
      case "directive" ->
          pure((host, a) -> LogLine.directive((String) a[0], integer(a[1])), STRING);
      case "printsAsString" ->
          opaque((host, a) -> LogLine.printsAsString((JsObject) a[0]), BOOLEAN);
      default -> null;
    };
  }

  private static void noteTag(JsObject object, Object tag) {
    if (tag instanceof String || object.slot(Outline.TAG) != null) {
      object.setSlot(Outline.TAG, tag);
    }
  }

  private static String indented(int groups, String text) {
    String indent = "  ".repeat(groups);
    return groups == 0 ? text : indent + text.replace("\n", "\n" + indent);
  }
}
