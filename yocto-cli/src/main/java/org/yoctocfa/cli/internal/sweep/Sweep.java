package org.yoctocfa.cli.internal.sweep;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Catalog;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.cli.internal.report.Names;
import org.yoctocfa.cli.internal.report.Totals;
import org.yoctocfa.cli.internal.shell.AnalysisProgress;
import org.yoctocfa.cli.internal.shell.Deadline;
import org.yoctocfa.cli.internal.shell.Destination;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Input;
import org.yoctocfa.cli.internal.shell.ProgressLine;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.syntax.Program;

/** Analyzes programs under configurations. A cell that fails is recorded, and stops nothing. */
public final class Sweep {
  /** All that a sweep is asked to do. The timeout is for each cell. */
  public record Plan(
      List<Input> programs,
      List<Variant> variants,
      List<Path> plugins,
      Duration timeout,
      Shard shard) {}

  private static final Duration QUICK = Duration.ofSeconds(1);

  private final Plan plan;
  private final Terminal terminal;
  private final Catalog catalog;
  private final Fingerprint tool;
  private final ProgressLine line;
  private final List<Row> rows = new ArrayList<>();
  private final List<Difference> differences = new ArrayList<>();
  private final Set<String> contrasted = new LinkedHashSet<>();

  /** Refuses a plan that names what does not exist. */
  public Sweep(Plan plan, Terminal terminal) {
    this.plan = plan;
    this.terminal = terminal;
    this.catalog = Catalog.load(plan.plugins());
    this.tool = Fingerprint.ofTool(plan.plugins());
    this.line = new ProgressLine(terminal);
    plan.variants().forEach(variant -> variant.checkNames(catalog));
  }

  /**
   * Runs the cells of its shard that the journal lacks. No file of theirs may be the destination.
   */
  public SweepResults run(Optional<Journal> journal, Destination destination) {
    long total = (long) plan.programs().size() * plan.variants().size();
    long number = 0;
    try (line) {
      for (Input input : plan.programs()) {
        Map<Cell, Variant> cells = new LinkedHashMap<>();
        for (Variant variant : plan.variants()) {
          cells.put(new Cell(input.name(), variant.label(), ++number, total), variant);
        }
        cells.keySet().removeIf(cell -> !plan.shard().holds(cell));
        if (!cells.isEmpty()) {
          new Subject(input, journal).run(cells, destination);
        }
      }
    }
    return new SweepResults(rows, List.copyOf(contrasted), differences);
  }

  /** The cells of one program, which is parsed once for them all. */
  private final class Subject {
    private final Input input;
    private final Optional<Journal> journal;
    private final List<Result> results = new ArrayList<>();

    Subject(Input input, Optional<Journal> journal) {
      this.input = input;
      this.journal = journal;
    }

    void run(Map<Cell, Variant> cells, Destination destination) {
      Program program;
      try {
        line.close(); // Parsing may print a warning.
        program = deadline().supervise(() -> input.parse(terminal), () -> {});
      } catch (RuntimeException | VirtualMachineError thrown) {
        cells.keySet().forEach(cell -> record(failure(cell, thrown, tool)));
        return;
      }
      destination.check(program);
      Fingerprint inputs = tool.andFiles(program);
      cells.forEach(
          (cell, variant) ->
              record(
                  recall(cell, inputs).orElseGet(() -> analyze(cell, program, variant, inputs))));
      if (results.size() == 2) {
        contrasted.add(input.name());
        Names names = new Names(program, results.get(0));
        differences.addAll(Difference.between(input.name(), names, results.get(0), results.get(1)));
      }
    }

    private Optional<Row> recall(Cell cell, Fingerprint inputs) {
      return journal
          .flatMap(kept -> kept.find(cell))
          .filter(row -> row.fingerprint().equals(fingerprint(row.status(), inputs)))
          .map(row -> row.in(cell));
    }

    private void record(Row row) {
      rows.add(row);
      journal
          .filter(kept -> !kept.find(row.cell()).equals(Optional.of(row)))
          .ifPresent(kept -> kept.append(row));
    }

    private Row analyze(Cell cell, Program program, Variant variant, Fingerprint inputs) {
      Deadline deadline = deadline();
      AnalysisProgress progress = new AnalysisProgress();
      Runnable tick =
          () ->
              line.show(
                  cell.number() - 1,
                  cell.total(),
                  String.join(" under ", cell.key()) + ": " + progress);
      tick.run();
      try {
        Analyzer analyzer =
            Analyzer.of(catalog.configure(variant.options()))
                .withTimeout(plan.timeout())
                .withProgress(progress);
        Result result = deadline.supervise(() -> warmly(analyzer, program), tick);
        if (!result.complete()) {
          return failure(cell, deadline.reached(), inputs);
        } else if (plan.variants().size() == 2) {
          results.add(result);
        }
        return new Row(cell, Row.Status.DONE, Optional.of(Totals.of(result)), "", inputs.text());
      } catch (RuntimeException | VirtualMachineError thrown) {
        return failure(cell, thrown, inputs);
      }
    }
  }

  /** A quick analysis is made twice, or its time would mostly be that of warming up the JVM. */
  private static Result warmly(Analyzer analyzer, Program program) {
    long start = System.nanoTime();
    Result first = analyzer.analyze(program);
    if (!first.complete() || System.nanoTime() - start > QUICK.toNanos()) {
      return first;
    }
    Result second = analyzer.analyze(program);
    return second.complete() ? second : first;
  }

  private Deadline deadline() {
    return new Deadline(Optional.of(plan.timeout()));
  }

  private Row failure(Cell cell, Throwable thrown, Fingerprint inputs) {
    boolean isLate = thrown instanceof Stop stop && stop.status() == Exit.LIMIT;
    Row.Status status =
        thrown instanceof OutOfMemoryError
            ? Row.Status.MEMORY
            : isLate ? Row.Status.TIMEOUT : Row.Status.ERROR;
    String message =
        Stop.of(thrown).getMessage().lines().findFirst().orElse("").replaceFirst("^yocto: ", "");
    return new Row(cell, status, Optional.empty(), message, fingerprint(status, inputs));
  }

  /** A cell that met a limit is tried again once that limit has changed. */
  private String fingerprint(Row.Status status, Fingerprint inputs) {
    return switch (status) {
      case DONE, ERROR -> inputs.text();
      case TIMEOUT -> inputs.and(plan.timeout()).text();
      case MEMORY -> inputs.and(Runtime.getRuntime().maxMemory()).text();
    };
  }
}
