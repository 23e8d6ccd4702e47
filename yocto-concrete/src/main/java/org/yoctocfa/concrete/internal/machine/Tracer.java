package org.yoctocfa.concrete.internal.machine;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.Step;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Probe;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.printer.Printer;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** Describes each of the user's instructions: its kind, the text that it comes from, its value. */
public final class Tracer implements Observer {
  private static final int WIDEST = 50;

  private final Consumer<Step> listener;

  public Tracer(Consumer<Step> listener) {
    this.listener = listener;
  }

  @Override
  public void stepped(Instruction instruction, int depth, @Nullable Object value) {
    Place place = instruction.site().place();
    if (instruction.site() instanceof Probe) {
      return;
    }
    if (place.start() > 0 && place.start() == place.source().text().length()) {
      // The look for pending jobs after the entry stands for no text.
      return;
    }
    Variable variable = instruction.assigned();
    String text;
    if (variable != null && value != null) {
      text = variable.name() + " := " + brief(value);
    } else {
      String code = oneLine(place.source().text(), place.start(), place.end());
      boolean effect = instruction instanceof Instruction.Operate && value == Nullish.UNDEFINED;
      text = value == null || effect ? code : code + " ⇒ " + brief(value);
    }
    listener.accept(new Step.Transition(rule(instruction), Optional.of(place), depth, text));
  }

  private static String rule(Instruction instruction) {
    return instruction instanceof Instruction.Operate operate
        ? camelCase(operate.primitive().name())
        : instruction.getClass().getSimpleName();
  }

  private static String camelCase(String constant) {
    StringBuilder name = new StringBuilder();
    for (String word : constant.split("_", -1)) {
      name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    return name.toString();
  }

  private static String brief(Object value) {
    String text;
    if (value instanceof JsFunction function) {
      text = function.dataValue("name") instanceof String name ? "function " + name : "function";
    } else if (value instanceof String string) {
      text = Printer.quoted(string.substring(0, Math.min(string.length(), WIDEST)));
    } else if (value instanceof BigInteger) {
      text = value + "n";
    } else {
      text = value.equals(-0.0) ? "-0" : ErrorMessages.show(value);
    }
    return oneLine(text, 0, text.length());
  }

  /** A stretch of text, cut short, with one blank for each run of blanks and control characters. */
  private static String oneLine(String text, int start, int end) {
    StringBuilder line = new StringBuilder();
    boolean gap = false;
    for (int at = start; at < end; at = text.offsetByCodePoints(at, 1)) {
      char c = text.charAt(at);
      if (Primitives.isWhitespace(c) || Character.isISOControl(c)) {
        gap = true;
      } else if (line.length() >= WIDEST) {
        return line + "…";
      } else {
        line.append(gap ? " " : "").appendCodePoint(text.codePointAt(at));
        gap = false;
      }
    }
    return line.toString();
  }
}
