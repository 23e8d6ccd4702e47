package org.yoctocfa.cli.internal.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.yoctocfa.analysis.Catalog;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/** The options that choose an analysis, for every command that makes one. */
final class AnalysisOptions {
  private static final String NOTHING = "nothing";

  private final Map<String, Option> choices = new LinkedHashMap<>();
  private final Option plugins;
  private final Option timeout;
  private final Option assume;

  AnalysisOptions(Options options) {
    this(options, "--merge");
  }

  /** For a command in which {@code --merge} also means something else. */
  AnalysisOptions(Options options, String mergeFlag) {
    List<Catalog.Entry> entries = Catalog.standard().entries();
    for (String name : Catalog.OPTIONS) {
      choices.put(
          name,
          options.choice(
              name.equals("merge") ? mergeFlag : "--" + name, names(entries, name), purpose(name)));
    }
    plugins = plugins(options);
    assume =
        options.choice(
            "--assume",
            List.of(NOTHING),
            "Makes none of the assumptions that are listed as assumed");
    timeout = options.value("--timeout", "SECONDS", "Cut an analysis short after this time.");
  }

  static Option plugins(Options options) {
    return options.value(
        "--plugin", "JAR", "Load policies, lattices, rules and host functions. May be repeated.");
  }

  /** The values that an option takes. */
  static List<String> names(List<Catalog.Entry> entries, String option) {
    List<String> names = new ArrayList<>();
    for (Catalog.Entry entry : entries) {
      if (entry.kind().equals(option)) {
        names.add(entry.name());
      }
    }
    return names;
  }

  static String purpose(String option) {
    return switch (option) {
      case "preset" ->
          "A named set of choices, which the options override. With no option, analyze takes 0cfa for one file and precise for several";
      case "context" -> "What tells the activations of a closure apart";
      case "closures" -> "How a closure keeps its bindings";
      case "locals" -> "Where variables live";
      case "store" -> "How many stores are kept";
      case "gc" -> "What is forgotten";
      case "merge" -> "Above how many objects a set may be merged";
      case "heuristics" -> "Switches these on, or off with no- in front; also default and none";
      default -> "The lattice of " + option;
    };
  }

  /** For each option that was given, its values in order. */
  Map<String, List<String>> given() {
    Map<String, List<String>> given = new LinkedHashMap<>();
    for (Map.Entry<String, Option> choice : choices.entrySet()) {
      if (choice.getValue().isGiven()) {
        given.put(choice.getKey(), choice.getValue().all());
      }
    }
    return given;
  }

  List<Path> plugins() {
    return plugins.paths();
  }

  Optional<Duration> timeout() {
    return timeout.seconds();
  }

  /** Loads the plug-ins. */
  Configuration configuration() {
    return configure(chosen());
  }

  /** With no option, {@code precise} for several files and {@code 0cfa} for one. */
  Configuration configuration(Program program) {
    return isOpen() && ParsedProgram.of(program).files().size() > 1 ? precise() : configuration();
  }

  /** Whether no option says which analysis is wanted. */
  boolean isOpen() {
    return chosen().isEmpty();
  }

  Configuration precise() {
    return configure(Map.of("preset", "precise"));
  }

  private Configuration configure(Map<String, String> chosen) {
    Configuration configuration = Catalog.load(plugins()).configure(chosen);
    if (assume.isGiven() && !assume.text("").equals(NOTHING)) {
      throw assume.wrong(NOTHING);
    }
    return assume.isGiven()
        ? configuration.withHeuristics("no-assume-no-pollution")
        : configuration;
  }

  /** Without options a library gets no contexts: most of its values are unknown in all of them. */
  Configuration configurationOfLibrary() {
    Map<String, String> chosen = chosen();
    return configure(
        chosen.isEmpty() ? Map.of("heuristics", "exact-loading+assume-no-pollution") : chosen);
  }

  /** For each option that was given, its last value, or all changes of the heuristics. */
  Map<String, String> chosen() {
    Map<String, String> chosen = new LinkedHashMap<>();
    for (Map.Entry<String, List<String>> given : given().entrySet()) {
      List<String> values = given.getValue();
      chosen.put(
          given.getKey(),
          given.getKey().equals("heuristics")
              ? String.join("+", values)
              : values.get(values.size() - 1));
    }
    return chosen;
  }
}
