package org.yoctocfa.bench.internal.settings;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Catalog;

/** Reads a configuration: a preset, options, or both, as in {@code mcfa+numbers=interval}. */
public final class Configurations {
  /** No option at all: the command line then chooses, and the API takes its defaults. */
  public static final String DEFAULT = "default";

  private static final Set<String> TEXTBOOK = Set.of("0cfa", "1cfa", "2cfa", "mcfa");

  private Configurations() {}

  /**
   * The keys are those of {@link Catalog#OPTIONS}. A textbook preset merges only if it is told to,
   * so that its figures are those of its paper.
   */
  public static Map<String, String> options(String configuration) {
    Map<String, String> options = new LinkedHashMap<>();
    for (String part : Settings.split(configuration, "\\+")) {
      int equals = part.indexOf('=');
      options.put(equals < 0 ? "preset" : part.substring(0, equals), part.substring(equals + 1));
    }
    options.remove("preset", DEFAULT);
    if (TEXTBOOK.contains(options.getOrDefault("preset", ""))) {
      options.putIfAbsent("merge", "none");
    }
    return options;
  }

  /** The plug-ins are the paths of jars, between commas. */
  public static Analyzer analyzer(String configuration, String plugins) {
    List<Path> jars = Settings.split(plugins, ",").stream().map(Path::of).toList();
    return Analyzer.of(Catalog.load(jars).configure(options(configuration)));
  }
}
