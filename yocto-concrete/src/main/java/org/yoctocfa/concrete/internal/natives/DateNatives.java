package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.NUMBER;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.natives.Natives.integer;
import static org.yoctocfa.concrete.internal.natives.Natives.number;
import static org.yoctocfa.concrete.internal.natives.Natives.pure;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.date.DateParser;
import org.yoctocfa.concrete.internal.date.DateText;
import org.yoctocfa.concrete.internal.date.Times;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;

/** The natives of Date. */
final class DateNatives {
  private DateNatives() {}

  static @Nullable Definition find(String name) {
    return switch (name) {
      case "clipTime" -> pure((host, a) -> Times.clip(number(a[0])), NUMBER);
      case "makeTime" -> pure((host, a) -> with(new double[7], 0, 7, a, 0), NUMBER);
      case "withDateFields" ->
          pure(
              (host, a) -> with(Times.fields(number(a[0])), integer(a[1]), integer(a[2]), a, 3),
              NUMBER);
      case "dateField" ->
          pure(
              (host, a) ->
                  Double.isNaN(number(a[0]))
                      ? Double.NaN
                      : Times.fields(number(a[0]))[integer(a[1])],
              NUMBER);
      case "dateText" -> pure((host, a) -> DateText.of(number(a[0]), (String) a[1]), STRING);
      case "parseDate" -> pure((host, a) -> DateParser.parse((String) a[0]), NUMBER);
      default -> null;
    };
  }

  /** The time of some fields, after a stretch of them is replaced by arguments. */
  private static double with(double[] fields, int first, int count, Object[] arguments, int from) {
    for (int i = 0; i < count; i++) {
      fields[first + i] = number(arguments[from + i]);
    }
    return Times.clip(Times.of(fields));
  }
}
