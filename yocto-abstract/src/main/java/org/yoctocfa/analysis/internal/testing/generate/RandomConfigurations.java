package org.yoctocfa.analysis.internal.testing.generate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.random.RandomGenerator;
import org.yoctocfa.analysis.Catalog;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.internal.Heuristic;
import org.yoctocfa.analysis.internal.assembly.Preset;

/** Draws configurations from the whole table of options. */
public final class RandomConfigurations {
  private final Catalog catalog;
  private final Map<String, String> fixed;
  private final Map<String, List<String>> open = new LinkedHashMap<>();

  /** The options in {@code fixed}, and those that its preset sets, are not drawn. */
  public RandomConfigurations(Catalog catalog, Map<String, String> fixed) {
    this.catalog = catalog;
    this.fixed = new LinkedHashMap<>();
    for (Preset preset : Preset.all()) {
      if (preset.name().equals(fixed.get("preset"))) {
        this.fixed.putAll(preset.options());
      }
    }
    this.fixed.putAll(fixed);
    for (Catalog.Entry entry : catalog.entries()) {
      String option = entry.kind();
      boolean drawn = Catalog.OPTIONS.contains(option) && !option.equals("preset");
      if (drawn && !this.fixed.containsKey(option) && !conflicts(this.fixed, entry)) {
        open.computeIfAbsent(option, unused -> new ArrayList<>()).add(entry.name());
      }
    }
  }

  public Configuration draw(RandomGenerator random) {
    Map<String, String> options = new LinkedHashMap<>(fixed);
    open.forEach(
        (option, names) -> {
          String name = names.get(random.nextInt(names.size()));
          options.put(
              option,
              name.replace(":K", ":" + random.nextInt(1, 4))
                  .replace(":N", ":" + (1 << random.nextInt(7))));
        });
    if (open.containsKey("merge") && !"none".equals(options.get("merge"))) {
      // Generated programs are small, so only a tiny limit makes them merge.
      options.put("merge", Integer.toString(random.nextInt(1, 5)));
    }
    if (open.containsKey("heuristics")) {
      StringJoiner on = new StringJoiner("+").add("none");
      for (Heuristic heuristic : Heuristic.values()) {
        if (random.nextInt(3) > 0) {
          on.add(heuristic.key());
        }
      }
      options.put("heuristics", on.toString());
    }
    if (open.containsKey("gc") && "global".equals(options.get("store"))) {
      options.replace("gc", "store", "environments");
    }
    return catalog.configure(options);
  }

  private static boolean conflicts(Map<String, String> fixed, Catalog.Entry entry) {
    return entry.kind().equals("store")
        && entry.name().equals("global")
        && "store".equals(fixed.get("gc"));
  }
}
