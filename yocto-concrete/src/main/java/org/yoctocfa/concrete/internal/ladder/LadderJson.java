package org.yoctocfa.concrete.internal.ladder;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.syntax.internal.term.Binder;

/** Prints the answer of Steps 1 to 4 as the dissertation does: maps as lists of pairs. */
public final class LadderJson {
  /** Indenting all of a deep nest would take quadratic room. */
  private static final int MAX_INDENT = 40;

  private final StringBuilder text = new StringBuilder();
  private final StepCounter run;

  private LadderJson(StepCounter run) {
    this.run = run;
  }

  public static String of(LadderClosure<?> value, StepCounter run) {
    LadderJson json = new LadderJson(run);
    json.write(value, 0);
    return json.text.toString();
  }

  public static String of(Object value, Map<?, ?> store, StepCounter run) {
    LadderJson json = new LadderJson(run);
    json.object("value", value, "store", store, 0);
    return json.text.toString();
  }

  private void write(Object item, int depth) {
    if (item instanceof LadderClosure<?> closure) {
      object("function", closure.function(), "environment", closure.environment(), depth);
    } else if (item instanceof Map<?, ?> map) {
      array(map.entrySet(), depth);
    } else if (item instanceof Map.Entry<?, ?> entry) {
      array(List.of(entry.getKey(), entry.getValue()), depth);
    } else if (item instanceof Set<?> set) {
      array(set, depth);
    } else if (item instanceof Integer address) {
      text.append(address);
    } else {
      // Names and λ-terms hold nothing that JSON escapes.
      String string =
          item instanceof Binder address ? run.addressNames().of(address) : item.toString();
      run.characters(2L * string.length());
      text.append('"').append(string).append('"');
    }
  }

  private void object(String firstKey, Object first, String secondKey, Object second, int depth) {
    line("{", depth + 1).append('"').append(firstKey).append("\": ");
    write(first, depth + 1);
    line(",", depth + 1).append('"').append(secondKey).append("\": ");
    write(second, depth + 1);
    line("", depth).append('}');
  }

  private void array(Collection<?> items, int depth) {
    if (items.isEmpty()) {
      text.append("[]");
      return;
    }
    String before = "[";
    for (Object item : items) {
      line(before, depth + 1);
      write(item, depth + 1);
      before = ",";
    }
    line("", depth).append(']');
  }

  private StringBuilder line(String end, int depth) {
    int indent = Math.min(depth, MAX_INDENT);
    run.work(1 + indent / 4);
    return text.append(end).append('\n').append("  ".repeat(indent));
  }
}
