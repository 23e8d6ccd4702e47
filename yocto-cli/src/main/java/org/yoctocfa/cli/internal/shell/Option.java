package org.yoctocfa.cli.internal.shell;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An option or the operands of a command, and what the command line gave for it. */
public final class Option {
  private final List<String> names;
  private final String label;
  private final String help;
  private final List<String> given = new ArrayList<>();
  private List<String> choices = List.of();

  Option(List<String> names, String label, String help) {
    this.names = names;
    this.label = label;
    this.help = help;
  }

  /** Lists values for shell completion. */
  Option suggesting(List<String> values) {
    choices = List.copyOf(values);
    return this;
  }

  public boolean isGiven() {
    return !given.isEmpty();
  }

  /** Every value given, in order. */
  public List<String> all() {
    return List.copyOf(given);
  }

  /** The last value given, or else the fallback. */
  public String text(String fallback) {
    return isGiven() ? given.get(given.size() - 1) : fallback;
  }

  /** The value as a whole number that is not less than {@code least}. */
  public long number(long least, long fallback) {
    if (!isGiven()) {
      return fallback;
    }
    try {
      long number = new BigDecimal(text("").replace("_", "")).longValueExact();
      if (number >= least) {
        return number;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      throw wrong("a whole number");
    }
    throw wrong("a whole number from " + least);
  }

  /** The value as a time in seconds, which may have a fraction. */
  public Optional<Duration> seconds() {
    if (!isGiven()) {
      return Optional.empty();
    }
    try {
      double seconds = new BigDecimal(text("")).doubleValue();
      if (seconds > 0) {
        return Optional.of(Duration.ofNanos((long) Math.ceil(Math.min(seconds, 1e9) * 1e9)));
      }
    } catch (NumberFormatException e) {
      throw wrong("a number of seconds");
    }
    throw wrong("a number of seconds above 0");
  }

  /** The one among {@code values} whose {@link #nameOf name} was given, or else the fallback. */
  public <T> T choice(List<T> values, T fallback) {
    if (!isGiven()) {
      return fallback;
    }
    for (T value : values) {
      if (nameOf(value).equals(text(""))) {
        return value;
      }
    }
    throw wrong("one of " + String.join(", ", namesOf(values)));
  }

  /** Every value given, as a path. */
  public List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    for (String text : given) {
      paths.add(path(text));
    }
    return paths;
  }

  /** The refusal of the value given, where {@code wanted} was expected. */
  public Stop wrong(String wanted) {
    return Stop.refused(name() + " takes " + wanted + ", not '" + text("") + "'");
  }

  /** Its long name; for operands, their label. */
  public String name() {
    return names.isEmpty() ? label : names.get(names.size() - 1);
  }

  /** How a value is spelled on the command line. */
  public static String nameOf(Object value) {
    return value instanceof String name
        ? name
        : value.toString().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static List<String> namesOf(List<?> values) {
    List<String> names = new ArrayList<>();
    for (Object value : values) {
      names.add(nameOf(value));
    }
    return names;
  }

  /** Refuses a text that no file can be called. */
  public static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw Stop.refused(text + ": not a usable path: " + e.getReason());
    }
  }

  List<String> names() {
    return names;
  }

  /** What its value is called; empty for a flag. */
  String label() {
    return label;
  }

  String help() {
    return help;
  }

  List<String> choices() {
    return choices;
  }

  void give(String value) {
    given.add(value);
  }
}
