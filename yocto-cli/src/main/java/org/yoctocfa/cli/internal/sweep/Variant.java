package org.yoctocfa.cli.internal.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.yoctocfa.analysis.Catalog;

/**
 * One of the configurations that are compared.
 *
 * @param label as the user spelled it: {@code mcfa,numbers=interval}
 * @param options the same by option
 */
public record Variant(String label, Map<String, String> options) {
  /** Reads a preset and {@code option=value} pairs, separated by commas or spaces. */
  public static Variant parse(String text) {
    Variant variant = new Variant("", Map.of());
    for (String word : text.replaceAll("--(\\w+)[ =]+", "$1=").strip().split("[, ]+", -1)) {
      String[] pair = word.contains("=") ? word.split("=", 2) : new String[] {"preset", word};
      variant = variant.with(pair[0], pair[1]);
    }
    return variant;
  }

  /** Each of some variants with each of the values of an option. */
  public static List<Variant> product(List<Variant> variants, String option, List<String> values) {
    return variants.stream()
        .flatMap(variant -> values.stream().map(value -> variant.with(option, value)))
        .distinct()
        .toList();
  }

  private Variant with(String option, String value) {
    Map<String, String> more = new LinkedHashMap<>(options);
    more.put(option, value);
    StringJoiner spelling = new StringJoiner(",");
    more.forEach(
        (name, choice) -> spelling.add(name.equals("preset") ? choice : name + "=" + choice));
    return new Variant(spelling.toString(), more);
  }

  /**
   * Refuses a misspelling before any work is done. Options that merely do not go together are left
   * to fail in their own cells, since a product of options may well hold some.
   */
  public void checkNames(Catalog catalog) {
    options.forEach(
        (option, value) -> {
          Map<String, String> alone = new LinkedHashMap<>(Map.of("store", "flow"));
          alone.put(option, value);
          catalog.configure(alone);
        });
  }
}
