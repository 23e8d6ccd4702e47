package org.yoctocfa.cli.internal.shell;

import java.util.ArrayList;
import java.util.List;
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
  public Option choice(String names, String label, List<?> values, String help) {
    List<String> choices = Option.namesOf(values);

    return value(names, label, help + ": " + String.join(", ", choices) + ".").suggesting(choices);
  }

  /** The words that are not options. */
  public Option operands(String label, String help) {
    Option option = new Option(List.of(), label, help);
    operands = option;
    return option;
  }

  List<Option> named() {
    return named;
  }

  @Nullable Option declaredOperands() {
    return operands;
  }
}
