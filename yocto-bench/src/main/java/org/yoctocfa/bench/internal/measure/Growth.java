package org.yoctocfa.bench.internal.measure;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;
import org.yoctocfa.bench.internal.programs.BenchPrograms;
import org.yoctocfa.bench.internal.report.Measurement;
import org.yoctocfa.bench.internal.report.Plot;
import org.yoctocfa.bench.internal.report.Results;
import org.yoctocfa.bench.internal.report.Table;
import org.yoctocfa.bench.internal.settings.Settings;

/** The task that shows how an analysis grows with its program, in tables and a plot. */
public final class Growth {
  private static final List<Integer> VARIABLES = List.of(2, 4, 6, 8, 10, 12, 14);
  private static final List<Integer> COPIES = List.of(1, 10, 100);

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
    Table worstCase = new Table("The worst case of k-CFA");
    Plot states = new Plot("The worst case of k-CFA", "variables", "states", false);
    for (String configuration : analyses.checked(settings.list("configurations", "1cfa,mcfa"))) {
      for (int n : VARIABLES) {
        Measurement row = measure("worst-case:" + n, configuration);
        worstCase.add(row);
        if (!states.add(configuration, n, row.number(Analyses.STATES))) {
          break;
        }
      }
    }

    Table copies = new Table("Independent copies");
    Plot time = new Plot("Independent copies: time", "copies", Analyses.MILLIS, true);
    Plot memory = new Plot("Independent copies: memory", "copies", Analyses.RETAINED, true);
    List<String> configurations = settings.list("configurations", "0cfa");
    for (String program : programs) {
      for (String configuration : configurations) {
        String series = BenchPrograms.label(program) + " " + configuration;
        Measurement fewer = new Measurement();
        for (int n : COPIES) {
          Measurement row = measure("copies:" + n + ":" + program, configuration);
          copies.add(withGrowth(row, fewer));
          memory.add(series, n, row.number(Analyses.RETAINED));
          if (!time.add(series, n, row.number(Analyses.MILLIS))) {
            break;
          }
          fewer = row;
        }
      }
    }
    results.add(worstCase);
    results.add(copies);
    results.write("growth.svg", Plot.sideBySide(List.of(states, time, memory)));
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
