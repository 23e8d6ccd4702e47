package org.yoctocfa.analysis.internal.assembly;

import java.util.List;
import java.util.Map;

/** A name for some options' values. The other options keep their defaults. */
public record Preset(String name, String description, Map<String, String> options) {
  public static List<Preset> all() {
    return List.of(
        new Preset("0cfa", "The defaults", Map.of()),
        new Preset("1cfa", "--context call:1", Map.of("context", "call:1")),
        new Preset("2cfa", "--context call:2", Map.of("context", "call:2")),
        new Preset(
            "mcfa",
            "--context stack:1 --closures flat",
            Map.of("context", "stack:1", "closures", "flat")),
        new Preset(
            "precise",
            "The most precise mix that stays practical on real programs",
            Map.of(
                "heuristics",
                "exact-loading+adaptive-contexts+guards+keyed-collections+assume-no-pollution",
                "numbers",
                "counter")));
  }
}
