package org.yoctocfa.cli.internal.shell;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one command accepts. Declared by calls rather than annotations, since reading annotations
 * would take longer than analyzing a small program.
 */
public final class Options {
  private final List<Option> named = new ArrayList<>();
  private @Nullable Option operands;

  /** An option without a value. Names are separated by a space, the long one last. */
  public Option flag(String names, String help) {
    return value(names, "", help);
  }

  /** An option with a value, which help calls {@code label}. It may be repeated. */
  public Option value(String names, String label, String help) {
    Option option = new Option(List.of(names.split(" ", -1)), label, help);
    named.add(option);
    return option;
  }

  /** An option whose value is one of a few, the default first. */
  public Option choice(String name, List<?> values, String help) {
    // Each needs a label of its own, by which picocli's completion script keeps its values.
    String label = name.substring(2).toUpperCase(Locale.ROOT);
    List<String> choices = Option.namesOf(values);

    return value(name, label, help + ": " + String.join(", ", choices) + ".").suggesting(choices);
  }

  /** The words that are not options. */
  public Option operands(String label, String help) {
    Option option = new Option(List.of(), label, help);
    operands = option;
    return option;
  }

  /**
   * Fills the options if each word is an operand, an option's exact name or its value. Otherwise it
   * fills nothing, and {@link Usage} must parse them. Loading picocli takes a fifth of a small run,
   * since its classes are too old for Java 17's class-data archive.
   */
  public boolean fillPlainly(List<String> words) {
    List<Map.Entry<Option, String>> values = new ArrayList<>();
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      boolean isOperand = word.equals("-") || !word.startsWith("-");
      Option option = isOperand ? operands : find(word);
      if (option == null) {
        return false;
      }
      if (!isOperand && !option.label().isEmpty()) {
        if (!rest.hasNext()) {
          return false;
        }
        word = rest.next();
        if (find(word) != null) {
          return false;
        }
      }
      values.add(Map.entry(option, word));
    }
    for (Map.Entry<Option, String> value : values) {
      value.getKey().give(value.getValue());
    }
    return true;
  }

  private @Nullable Option find(String name) {
    for (Option option : named) {
      if (option.names().contains(name)) {
        return option;
      }
    }
    return null;
  }

  List<Option> named() {
    return named;
  }

  @Nullable Option declaredOperands() {
    return operands;
  }
}
