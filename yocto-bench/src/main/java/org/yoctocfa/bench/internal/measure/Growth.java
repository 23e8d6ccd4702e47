package org.yoctocfa.bench.internal.measure;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.runner.RunnerException;
import org.yoctocfa.bench.internal.programs.BenchPrograms;
import org.yoctocfa.bench.internal.report.Measurement;
import org.yoctocfa.bench.internal.report.Measurements;
import org.yoctocfa.bench.internal.report.Results;
import org.yoctocfa.bench.internal.settings.BenchException;
import org.yoctocfa.bench.internal.settings.Settings;
import org.yoctocfa.cli.internal.html.Plot;

/** The task that shows how an analysis grows with its program, in tables and a plot. */
public final class Growth {
  private static final List<Integer> VARIABLES = List.of(2, 4, 6, 8, 10, 12, 14);
  private static final List<Integer> COPIES = List.of(1, 10, 100);

  private static final List<String> FAMILIES = List.of("worst-case", "copies");

  private final Plot plot =
      new Plot(
          "States, time and memory, on logarithmic scales",
          new Plot.Panel("states", Analyses.STATES, true),
          new Plot.Panel("time", Analyses.MILLIS, true),
          new Plot.Panel("memory", Analyses.RETAINED, true));
  private final Settings settings;
  private final Results results;
  private final Analyses analyses;

  public Growth(Settings settings, Results results) {
    this.settings = settings;
    this.results = results;
    this.analyses = new Analyses(settings, new Jmh(settings, 600, results));
  }

  public void run() throws IOException, RunnerException {
    List<String> programs = BenchPrograms.expand(settings.list("programs", "libraries"));
    List<String> chosen = settings.list("benchmarks", String.join(",", FAMILIES));
    if (!FAMILIES.containsAll(chosen)) {
      throw new BenchException(
          "for growth, bench.benchmarks takes some of " + String.join(",", FAMILIES));
    }
    if (chosen.contains("worst-case")) {
      worstCase();
    }
    if (chosen.contains("copies")) {
      copies(programs);
    }
    results.write("growth.svg", plot.document());
  }

  private void worstCase() throws RunnerException {
    Measurements table = new Measurements("The worst case of k-CFA");
    for (String configuration : analyses.checked(settings.list("configurations", "1cfa,mcfa"))) {
      for (int n : VARIABLES) {
        Measurement row = measure("worst-case:" + n, configuration);
        table.add(row);
        if (!draw(row)) {
          break;
        }
      }
    }
    results.add(table);
  }

  private void copies(List<String> programs) throws RunnerException {
    Measurements table = new Measurements("Independent copies");
    List<String> configurations = analyses.checked(settings.list("configurations", "0cfa"));
    for (String program : programs) {
      for (String configuration : configurations) {
        Measurement fewer = new Measurement();
        for (int n : COPIES) {
          Measurement row = measure("copies:" + n + ":" + program, configuration);
          table.add(withGrowth(row, fewer));
          if (!draw(row)) {
            break;
          }
          fewer = row;
        }
      }
    }
    results.add(table);
  }

  /** False if the analysis was stopped, as a larger one would be too. */
  private boolean draw(Measurement row) {
    String label = row.cell("program") + " " + row.cell("configuration");
    if (row.number(Analyses.STATES) == null) {
      plot.failed(label, "stopped " + row.cell("stopped"));
      return false;
    }
    plot.row(
        label, bar(row, Analyses.STATES), bar(row, Analyses.MILLIS), bar(row, Analyses.RETAINED));
    return true;
  }

  private static Plot.Bar bar(Measurement row, String column) {
    return new Plot.Bar(
        Objects.requireNonNullElse(row.number(column), 0.0),
        Measurements.text(Objects.requireNonNullElse(row.cell(column), "")));
  }

  private Measurement measure(String program, String configuration) throws RunnerException {
    return analyses.measure(program, BenchPrograms.parse(program), configuration, null);
  }

  private static Measurement withGrowth(Measurement row, Measurement fewer) {
    return row.with(
            "× time", Measurement.ratio(row.number(Analyses.MILLIS), fewer.number(Analyses.MILLIS)))
        .with(
            "× allocated",
            Measurement.ratio(row.number(Analyses.ALLOCATED), fewer.number(Analyses.ALLOCATED)))
        .with(
            "× retained",
            Measurement.ratio(row.number(Analyses.RETAINED), fewer.number(Analyses.RETAINED)));
  }
}
