package org.yoctocfa.analysis.kit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.internal.testing.generate.RandomClient;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;

/**
 * A fact of a run that the analysis does not cover.
 *
 * @param original the program in which it was found
 * @param program the smallest program found that shows it, or another violation
 * @param place where in {@code program}, or in a module that it requires
 * @param subject what the run and the analysis disagree on
 * @param concrete what the run shows
 * @param claimed what the analysis says
 */
public record Violation(
    Program original,
    Program program,
    Configuration configuration,
    Place place,
    String subject,
    String concrete,
    String claimed) {

  /**
   * A command for a POSIX shell that shows it again, given the jars of the parts that are not ours.
   */
  public String command(List<Path> plugins) {
    List<String> words = new ArrayList<>(List.of("yocto", "check"));
    plugins.forEach(jar -> words.addAll(List.of("--plugin", jar.toString())));
    Map<String, String> defaults = Configuration.defaults().options();
    configuration
        .options()
        .forEach(
            (option, value) -> {
              if (!value.equals(defaults.get(option))) {
                words.addAll(List.of("--" + option, value));
              }
            });
    if (configuration.hostFunctions().contains(RandomClient.load())) {
      words.add("--unknown-code");
    }
    if (program.language() != Language.JS) {
      words.addAll(List.of("--lang", program.language().toString()));
    }
    Source source = program.source();
    words.addAll(
        source.path().isPresent() ? List.of(source.name()) : List.of("-e", source.text().strip()));
    return words.stream().map(Violation::quoted).collect(Collectors.joining(" "));
  }

  /** The program, the place, both sides, and the command. */
  public String describe(List<Path> plugins) {
    Source source = program.source();
    String shown = source.path().isPresent() ? source.name() : source.text().strip();
    boolean ofCheck = subject.startsWith("the check ");
    return String.join(
        "\n",
        (ofCheck ? "A check fails on this program" : "The analysis is unsound on this program")
            + (original.equals(program) ? ":" : ", shrunk from " + original.source().name() + ":"),
        "",
        shown.indent(4),
        place + ": " + subject,
        place.excerpt(),
        "  in the run:      " + concrete,
        "  in the analysis: " + claimed,
        "",
        ofCheck
            ? "To see it again, give this program to the same check, under:\n" + configuration
            : "To see it again:\n" + command(plugins));
  }

  @Override
  public String toString() {
    return describe(List.of());
  }

  private static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
