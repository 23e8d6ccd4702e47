package org.yoctocfa.bench.internal.settings;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Catalog;

/** Reads a configuration: a preset, options, or both, as in {@code mcfa+numbers=interval}. */
public final class Configurations {
  private Configurations() {}

  /** The keys are those of {@link Catalog#OPTIONS}. */
  public static Map<String, String> options(String configuration) {
    Map<String, String> options = new LinkedHashMap<>();
    for (String part : Settings.split(configuration, "\\+")) {
      int equals = part.indexOf('=');
      options.put(equals < 0 ? "preset" : part.substring(0, equals), part.substring(equals + 1));
    }
    return options;
  }

  /** The plug-ins are the paths of jars, between commas. */
  public static Analyzer analyzer(String configuration, String plugins) {
    List<Path> jars = Settings.split(plugins, ",").stream().map(Path::of).toList();
    return Analyzer.of(Catalog.load(jars).configure(options(configuration)));
  }
}
