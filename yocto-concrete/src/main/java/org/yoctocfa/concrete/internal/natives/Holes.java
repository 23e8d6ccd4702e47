package org.yoctocfa.concrete.internal.natives;

import java.util.List;
import org.yoctocfa.concrete.internal.library.NativeFunction;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/** Lets a loop over a sparse array jump from one element to the next. */
final class Holes {
  /** A shorter gap is quicker to walk than all the keys are to list. */
  private static final int WALKED = 10_000;

  private Holes() {}

  /** To jump over holes does what walking them does, so an analysis may as well walk. */
  static Definition skipping(NativeFunction.Body body) {
    return Natives.foreseen(body, arguments -> List.of(0.0), NativeFunction.Result.NUMBER);
  }

  /** How many indices in a row are surely absent, after {@code from} and before {@code end}. */
  static double count(Object list, long from, long end) {
    long step = Long.signum(end - from);
    long distance = Math.abs(end - from);
    if (distance < WALKED || !(list instanceof JsObject object) || !isOrdinary(object)) {
      return 0;
    }
    for (int walked = 0; walked < WALKED - 1; walked++) {
      if (has(object, Long.toString(from + step * (walked + 1)))) {
        return walked;
      }
    }
    for (JsObject holder = object; holder != null; holder = holder.prototype()) {
      for (Object key : holder.ownKeys()) {
        long away = step * (integerKey(key) - from);
        distance = integerKey(key) >= 0 && away > 0 ? Math.min(distance, away) : distance;
      }
    }
    return (double) distance - 1;
  }

  private static boolean isOrdinary(JsObject object) {
    for (JsObject holder = object; holder != null; holder = holder.prototype()) {
      if (holder.kind() != ObjectKind.ARRAY && holder.kind() != ObjectKind.OBJECT) {
        return false;
      }
    }
    return true;
  }

  private static boolean has(JsObject object, String key) {
    for (JsObject holder = object; holder != null; holder = holder.prototype()) {
      if (holder.ownProperty(key) != null) {
        return true;
      }
    }
    return false;
  }

  /** The number that a key of digits spells, or -1. */
  private static long integerKey(Object key) {
    return key instanceof String name
            && !name.isEmpty()
            && name.length() <= 16
            && name.chars().allMatch(c -> c >= '0' && c <= '9')
        ? Long.parseLong(name)
        : -1;
  }
}
