package org.yoctocfa.bench.internal.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The {@code bench.*} properties. One that is empty counts as not given. */
public final class Settings {
  private final Map<String, String> given = new HashMap<>();

  public Settings(String... assignments) {
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 0) {
        throw new BenchException("expected name=value, not " + assignment);
      }
      given.put(assignment.substring(0, equals), assignment.substring(equals + 1).strip());
    }
  }

  public String text(String name, String otherwise) {
    String value = given.getOrDefault(name, "");
    return value.isEmpty() ? otherwise : value;
  }

  /** The {@code yocto} command that is timed. */
  public String launcher() {
    return Path.of(text("yocto", "yocto")).toAbsolutePath().toString();
  }

  /** The items between commas. */
  public List<String> list(String name, String otherwise) {
    return split(text(name, otherwise), ",");
  }

  public int count(String name, int otherwise) {
    return count(text(name, String.valueOf(otherwise)), "bench." + name);
  }

  public static int count(String text, String what) {
    if (!text.matches("[1-9][0-9]{0,5}")) {
      throw new BenchException(what + " must be a number from 1 to 999999, not " + text);
    }
    return Integer.parseInt(text);
  }

  public static List<String> split(String text, String separator) {
    return Arrays.stream(text.split(separator))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }
}
