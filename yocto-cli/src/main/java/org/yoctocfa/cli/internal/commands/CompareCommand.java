package org.yoctocfa.cli.internal.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.yoctocfa.analysis.Catalog;
import org.yoctocfa.cli.internal.html.ComparisonPage;
import org.yoctocfa.cli.internal.semantics.SemanticsComparison;
import org.yoctocfa.cli.internal.semantics.SideBySide;
import org.yoctocfa.cli.internal.shell.Command;
import org.yoctocfa.cli.internal.shell.Deadline;
import org.yoctocfa.cli.internal.shell.Destination;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Input;
import org.yoctocfa.cli.internal.shell.Option;
import org.yoctocfa.cli.internal.shell.Options;
import org.yoctocfa.cli.internal.shell.ProgramOptions;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.cli.internal.sweep.ComparisonText;
import org.yoctocfa.cli.internal.sweep.Journal;
import org.yoctocfa.cli.internal.sweep.Row;
import org.yoctocfa.cli.internal.sweep.Shard;
import org.yoctocfa.cli.internal.sweep.Sweep;
import org.yoctocfa.cli.internal.sweep.SweepResults;
import org.yoctocfa.cli.internal.sweep.Variant;
import org.yoctocfa.syntax.Language;

/** {@code yocto compare}. */
final class CompareCommand implements Command {
  private enum Format {
    TABLE,
    CSV,
    JSONL,
    HTML
  }

  private static final List<Format> FORMATS = List.of(Format.values());
  private static final Duration CELL_TIMEOUT = Duration.ofSeconds(60);

  private static final String MERGING = "--merging";

  private final ProgramOptions programs;
  private final Option configurations;
  private final AnalysisOptions choices;
  private final Option format;
  private final Destination destination;
  private final Option all;
  private final Option shard;
  private final Option results;
  private final Option merge;
  private final Option maxSteps;

  CompareCommand(Options options) {
    programs = ProgramOptions.many(options);
    configurations =
        options.value(
            "--config",
            "SPEC",
            "A configuration, such as mcfa,numbers=interval. May be repeated. The options below"
                + " take lists, such as --context none,call:1, and every combination is run. By"
                + " default, each preset, for 60 seconds at most.");
    choices = new AnalysisOptions(options, MERGING);
    format =
        options.choice("--format", FORMATS, "The kind of report, if not by the extension of -o");
    destination = new Destination(options);
    all = options.flag("--all", "List every fact on which two configurations differ.");
    shard = options.value("--shard", "I/N", "Run only share I of N, counted from 1.");
    results =
        options.value(
            "--results", "FILE", "Append each row to this file, and skip the cells that it has.");
    merge =
        options.flag(
            "--merge",
            "Run nothing: report the rows of the results files given in place of programs."
                + " Before a number or none, it stands for --merging.");
    maxSteps = SemanticsOptions.maxSteps(options);
  }

  @Override
  public int run(Terminal terminal) {
    Format chosen = format.choice(FORMATS, destination.format(FORMATS));
    List<Input> inputs = programs.all(terminal);
    List<Path> files = inputs.stream().flatMap(input -> input.path().stream()).toList();
    destination.check(Stream.of(files, choices.plugins()).flatMap(List::stream).toList());
    if (comparesSemantics(inputs)) {
      return semantics(inputs, chosen, terminal);
    } else if (maxSteps.isGiven()) {
      throw Stop.refused("--max-steps bounds runs, and comparing configurations makes none");
    }
    SweepResults comparison =
        merge.isGiven() ? merge(inputs, files, terminal) : sweep(inputs, files, terminal);
    destination.write(
        terminal,
        out -> {
          switch (chosen) {
            case TABLE -> ComparisonText.table(comparison, all.isGiven(), out);
            case CSV -> ComparisonText.csv(comparison, out);
            case JSONL -> ComparisonText.jsonLines(comparison, out);
            case HTML -> ComparisonPage.write(comparison, out);
          }
        });
    List<Row> rows = comparison.rows();
    if (!shard.isGiven()
        && !rows.isEmpty()
        && rows.stream().allMatch(row -> row.status() == Row.Status.ERROR)) {
      throw Stop.refused("nothing could be analyzed: " + rows.get(0).message());
    }
    return Exit.DONE;
  }

  /** Here {@code --merge} joins results files, unless a limit follows it as in other commands. */
  @Override
  public List<String> disambiguate(List<String> words) {
    List<String> plain = new ArrayList<>(words);
    for (int i = 0; i < plain.size(); i++) {
      String word = plain.get(i);
      if (word.startsWith("--merge=") && isLimit(word.substring("--merge=".length()))) {
        plain.set(i, MERGING + word.substring("--merge".length()));
      } else if (word.equals("--merge") && i + 1 < plain.size() && isLimit(plain.get(i + 1))) {
        plain.set(i, MERGING);
      }
    }
    return plain;
  }

  private static boolean isLimit(String word) {
    return word.matches("(none|\\d+)(,(none|\\d+))*") && !Files.isRegularFile(Path.of(word));
  }

  /** Programs of the small languages are run, unless some option asks for an analysis. */
  private boolean comparesSemantics(List<Input> inputs) {
    return inputs.stream().noneMatch(input -> input.language() == Language.JS)
        && Stream.of(configurations, shard, results, merge).noneMatch(Option::isGiven)
        && choices.given().isEmpty()
        && choices.plugins().isEmpty();
  }

  private int semantics(List<Input> inputs, Format chosen, Terminal terminal) {
    if (chosen == Format.HTML) {
      throw Stop.refused(
          "semantics are compared as table, csv or jsonl; html compares analyses, so it needs"
              + " --preset or --config");
    }
    Deadline deadline = new Deadline(choices.timeout());
    List<SideBySide> runs = new ArrayList<>();
    for (Input input : inputs) {
      long steps = SemanticsOptions.maxSteps(maxSteps, input.language());
      runs.add(deadline.enforce(() -> new SideBySide(input.parse(terminal), steps)));
    }
    SemanticsComparison comparison = new SemanticsComparison(runs);
    destination.write(
        terminal,
        chosen == Format.TABLE
            ? comparison::table
            : chosen == Format.CSV ? comparison::csv : comparison::jsonLines);
    return Exit.DONE;
  }

  private SweepResults merge(List<Input> inputs, List<Path> files, Terminal terminal) {
    if (files.size() < inputs.size()
        || shard.isGiven()
        || results.isGiven()
        || configurations.isGiven()
        || !choices.given().isEmpty()) {
      throw Stop.refused("--merge runs nothing: it takes only results files, --format and -o");
    }
    List<Row> rows = Journal.merge(files);
    long total = rows.stream().mapToLong(row -> row.cell().total()).max().orElse(0);
    if (rows.size() < total) {
      terminal.say(
          "yocto: warning: these files hold only "
              + rows.size()
              + " of the sweep's "
              + total
              + " cells");
    }
    return new SweepResults(rows, List.of(), List.of());
  }

  private SweepResults sweep(List<Input> inputs, List<Path> files, Terminal terminal) {
    Shard share =
        Shard.parse(shard.text("1/1")).orElseThrow(() -> shard.wrong("I/N, with I from 1 to N"));
    Sweep sweep =
        new Sweep(
            new Sweep.Plan(
                distinct(inputs),
                variants(),
                choices.plugins(),
                choices.timeout().orElse(CELL_TIMEOUT),
                share),
            terminal);
    Optional<Path> kept = results.paths().stream().reduce((earlier, later) -> later);
    if (kept.isPresent()
        && files.stream().anyMatch(file -> Destination.isSameFile(file, kept.get()))) {
      throw Stop.refused("will not write to " + kept.get() + ", which is an input");
    }
    Optional<Journal> journal = kept.map(Journal::new);
    destination.check(results.paths());
    return sweep.run(journal, destination);
  }

  /** A cell is known by its names, so a program is taken once however often it is given. */
  private static List<Input> distinct(List<Input> inputs) {
    Set<String> names = new HashSet<>();
    return inputs.stream().filter(input -> names.add(input.name())).toList();
  }

  private List<Variant> variants() {
    Map<String, List<String>> axes = new LinkedHashMap<>();
    choices
        .given()
        .forEach(
            (option, lists) -> axes.put(option, List.of(String.join(",", lists).split(",", -1))));
    List<String> specs = new ArrayList<>(axes.getOrDefault("preset", List.of()));
    specs.addAll(configurations.all());
    axes.remove("preset");
    if (specs.isEmpty() && axes.isEmpty()) {
      specs.addAll(AnalysisOptions.names(Catalog.standard().entries(), "preset"));
    }
    List<Variant> variants =
        specs.isEmpty()
            ? List.of(new Variant("", Map.of()))
            : specs.stream().map(Variant::parse).distinct().toList();
    for (Map.Entry<String, List<String>> axis : axes.entrySet()) {
      variants = Variant.product(variants, axis.getKey(), axis.getValue());
    }
    return variants;
  }
}
