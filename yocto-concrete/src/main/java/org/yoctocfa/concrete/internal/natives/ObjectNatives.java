package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.BOOLEAN;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NUMBER;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRINGS;
import static org.yoctocfa.concrete.internal.natives.Natives.effect;
import static org.yoctocfa.concrete.internal.natives.Natives.elements;
import static org.yoctocfa.concrete.internal.natives.Natives.foreseen;
import static org.yoctocfa.concrete.internal.natives.Natives.number;
import static org.yoctocfa.concrete.internal.natives.Natives.opaque;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.inspector.ErrorStack;
import org.yoctocfa.concrete.internal.inspector.ObjectNames;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.concrete.internal.library.NativeFunction;
import org.yoctocfa.concrete.internal.library.StackTrace;
import org.yoctocfa.concrete.internal.machine.JsArray;
import org.yoctocfa.concrete.internal.machine.JsFunction;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.KeyTable;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** The natives that look at objects, and those of the collections. */
final class ObjectNatives {
  private static final String JOINING = "joining";

  private ObjectNatives() {}

  static @Nullable Definition find(String name) {
    return switch (name) {
      case "hasSlot" -> opaque((host, a) -> ((JsObject) a[0]).slot((String) a[1]) != null, BOOLEAN);
      case "functionText" ->
          opaque((host, a) -> ObjectNames.functionText((JsFunction) a[0]), STRING);
      case "show" ->
          opaque(
              (host, a) -> a[0] instanceof String text ? '"' + text + '"' : ObjectNames.brief(a[0]),
              STRING);
      case "showType" -> opaque((host, a) -> ObjectNames.withType(a[0]), STRING);
      case "received" -> opaque((host, a) -> ObjectNames.received(a[0]), STRING);
      case "className" ->
          opaque(
              (host, a) ->
                  Objects.requireNonNullElse(ObjectNames.constructor((JsObject) a[0]), "Object"),
              STRING);
      case "showKey" -> opaque((host, a) -> ObjectNames.brief(a[0]), STRING);
      case "frames" ->
          opaque(
              (host, a) -> host.stackTrace(Nullish.UNDEFINED, StackTrace.USUAL_LIMIT).text(),
              STRING);
      case "captureStack" ->
          effect(
              (host, a) ->
                  ErrorStack.capture(
                      (JsObject) a[0],
                      host.stackTrace(a[1], a[2] instanceof Double limit ? limit.intValue() : 0)));
      case "readStack" -> opaque((host, a) -> ErrorStack.read(a[0], (String) a[1]), STRING);
      case "isStackUnread" -> opaque((host, a) -> ErrorStack.isUnread(a[0]), BOOLEAN);
      case "stackCalls" -> opaque((host, a) -> describe(ErrorStack.trace(a[0])), STRINGS);
      case "isBuiltIn" ->
          opaque((host, a) -> ((JsObject) a[0]).origin() instanceof Builtin, BOOLEAN);
      case "isSloppy" -> opaque((host, a) -> ObjectNames.isSloppyFunction(a[0]), BOOLEAN);
      case "join" ->
          foreseen(
              (host, a) -> join(elements(a[0]), (String) a[1]),
              a ->
                  a[0] instanceof List<?> texts && a[1] instanceof String glue
                      ? List.of(join(texts, glue))
                      : null,
              STRING);
      case "isJoining" ->
          opaque((host, a) -> Objects.equals(((JsObject) a[0]).slot(JOINING), true), BOOLEAN);
      case "setJoining" -> effect((host, a) -> ((JsObject) a[0]).setSlot(JOINING, a[1]));
      case "tryMove" ->
          opaque(
              (host, a) ->
                  a[0] instanceof JsArray array
                      && array.tryMove(number(a[1]), number(a[2]), number(a[3])),
              BOOLEAN);
      case "holesAfter" ->
          Holes.skipping((host, a) -> Holes.count(a[0], (long) number(a[1]), (long) number(a[2])));
      case "holesBefore" -> Holes.skipping((host, a) -> Holes.count(a[0], (long) number(a[1]), -1));
      case "hypot" -> opaque((host, a) -> hypot(elements(a[0])), NUMBER);
      case "tableHas" -> opaque((host, a) -> KeyTable.of(a[0]).find(a[1]) >= 0, BOOLEAN);
      case "tableFind" ->
          opaque(
              (host, a) -> position(KeyTable.of(a[0]).find(a[1])),
              NUMBER,
              NativeFunction.Result.UNDEFINED);
      case "tableInsert" -> opaque((host, a) -> (double) KeyTable.of(a[0]).insert(a[1]), NUMBER);
      case "tableRemove" -> opaque((host, a) -> KeyTable.of(a[0]).remove(a[1]), BOOLEAN);
      case "tableClear" -> effect((host, a) -> KeyTable.of(a[0]).clear());
      case "tableSize" -> opaque((host, a) -> (double) KeyTable.of(a[0]).size(), NUMBER);
      case "tableAdvance" -> opaque((host, a) -> KeyTable.of(a[0]).advance(number(a[1])), NUMBER);
      case "tablePosition" ->
          opaque((host, a) -> (double) KeyTable.of(a[0]).position(number(a[1])), NUMBER);
      default -> null;
    };
  }

  /** Five texts for each call: the whole line, the name, the file, the line and the column. */
  private static List<String> describe(StackTrace trace) {
    List<String> texts = new ArrayList<>();
    for (StackTrace.Call call : trace.calls()) {
      Place place = call.place();
      String file =
          place
              .source()
              .path()
              .map(path -> path.toAbsolutePath().normalize().toString())
              .orElse(place.source().name());
      texts.addAll(
          List.of(
              call.text(),
              call.name(),
              file,
              Integer.toString(place.line()),
              Integer.toString(place.column())));
    }
    return texts;
  }

  private static Object position(int found) {
    return found < 0 ? Nullish.UNDEFINED : (Object) (double) found;
  }

  private static String join(List<?> texts, String separator) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < texts.size(); i++) {
      result.append(i == 0 ? "" : separator).append((String) texts.get(i));
    }
    return result.toString();
  }

  /** Scales by the largest and compensates the sum, as Node does. */
  private static double hypot(List<Object> numbers) {
    double largest = 0;
    for (Object each : numbers) {
      if (Double.isInfinite(number(each))) {
        return Double.POSITIVE_INFINITY;
      }
      largest = Math.max(largest, Math.abs(number(each)));
    }
    double sum = 0;
    double lost = 0;
    for (Object each : numbers) {
      double scaled = number(each) / largest;
      double term = scaled * scaled - lost;
      double next = sum + term;
      lost = next - sum - term;
      sum = next;
    }
    return largest == 0 ? 0 : Math.sqrt(sum) * largest;
  }
}
