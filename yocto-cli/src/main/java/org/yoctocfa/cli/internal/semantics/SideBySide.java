package org.yoctocfa.cli.internal.semantics;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.yoctocfa.analysis.SemanticsCatalog;
import org.yoctocfa.analysis.internal.ladder.ComparableAnswers;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.shell.Table;
import org.yoctocfa.cli.internal.text.Json;
import org.yoctocfa.cli.internal.text.Words;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

/** One program's runs under each semantics of its language, and where they part. */
public final class SideBySide {
  private final Program program;
  private final Map<String, Outcome> outcomes = new LinkedHashMap<>();
  private final Map<String, List<String>> logs = new LinkedHashMap<>();

  public SideBySide(Program program, long maxSteps) {
    this.program = program;
    Language language = program.language();
    for (Semantics semantics : SemanticsCatalog.of(language)) {
      List<String> lines = new ArrayList<>();
      RunOptions options =
          RunOptions.defaults(language).withMaxSteps(maxSteps).withOutput(lines::add);
      Semantics comparable =
          language == Language.YOCTO ? ComparableAnswers.of(semantics) : semantics;
      outcomes.put(semantics.name(), comparable.run(program, options));
      logs.put(semantics.name(), lines);
    }
  }

  /** A table, then the verdict. */
  public void print(Output out) {
    out.line(out.style().bold(Style.inert(program.source().name())));
    Outcomes.table(outcomes).print(out, "  ");
    List<String> ended = ended();
    OptionalInt line = firstDifferentLine();
    List<List<String>> results = groups(ended, this::result);
    if (line.isPresent()) {
      out.line(
          out.style().red("They differ")
              + " from line "
              + (line.getAsInt() + 1)
              + " of what they log:");
      Table table = new Table();
      logs.forEach(
          (name, lines) ->
              table.row(
                  name,
                  line.getAsInt() < lines.size()
                      ? Words.brief(lines.get(line.getAsInt()), 120)
                      : "(nothing more)"));
      table.print(out, "  ");
    }
    if (results.size() > 1) {
      out.line(
          out.style().red("They differ")
              + " in the result: "
              + results.stream()
                  .map(names -> String.join(", ", names))
                  .collect(Collectors.joining(" ≠ "))
              + ".");
    } else if (line.isEmpty() && ended.size() > 1) {
      out.line(
          out.style().green(ended.size() == outcomes.size() ? "They agree" : "Those that end agree")
              + ".");
    }
    if (ended.size() < outcomes.size()) {
      out.line(
          "Stopped at a limit: "
              + outcomes.keySet().stream()
                  .filter(name -> !ended.contains(name))
                  .collect(Collectors.joining(", "))
              + ".");
    }
  }

  /** An object for each semantics. Those with the same {@code group} log and end alike. */
  public List<Map<String, Object>> rows() {
    List<List<String>> groups =
        groups(outcomes.keySet(), name -> List.of(result(name), logOf(name)));
    List<Map<String, Object>> rows = new ArrayList<>();
    outcomes.forEach(
        (name, outcome) ->
            rows.add(
                Json.object(
                    "program",
                    program.source().name(),
                    "semantics",
                    name,
                    "group",
                    1 + Iterables.indexOf(groups, group -> group.contains(name)),
                    "steps",
                    outcome.steps(),
                    "kind",
                    Outcomes.kind(outcome),
                    "text",
                    Outcomes.text(outcome),
                    "output",
                    String.join("\n", logOf(name)))));
    return rows;
  }

  private List<String> ended() {
    return outcomes.keySet().stream()
        .filter(name -> !(outcomes.get(name) instanceof Outcome.Limit))
        .toList();
  }

  /**
   * Failures are alike if they are of one kind and at one place: each shows the term its own way.
   */
  private Object result(String name) {
    Outcome outcome = Objects.requireNonNull(outcomes.get(name));
    String text = Outcomes.text(outcome);
    return outcome instanceof Outcome.Failure failure
        ? List.of(failure.place(), text.split(":", 2)[0])
        : text;
  }

  private List<String> logOf(String name) {
    return logs.getOrDefault(name, List.of());
  }

  /** A run that was stopped has no say about the lines that it did not get to. */
  private OptionalInt firstDifferentLine() {
    List<String> ended = ended();
    int most = logs.values().stream().mapToInt(List::size).max().orElse(0);
    for (int i = 0; i < most; i++) {
      Set<Optional<String>> lines = new HashSet<>();
      for (String name : logs.keySet()) {
        if (i < logOf(name).size()) {
          lines.add(Optional.of(logOf(name).get(i)));
        } else if (ended.contains(name)) {
          lines.add(Optional.empty());
        }
      }
      if (lines.size() > 1) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }

  private static List<List<String>> groups(Collection<String> names, Function<String, Object> key) {
    return List.copyOf(
        names.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }
}
