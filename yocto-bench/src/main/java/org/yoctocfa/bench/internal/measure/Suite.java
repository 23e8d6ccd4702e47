package org.yoctocfa.bench.internal.measure;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import org.yoctocfa.bench.internal.programs.BenchPrograms;
import org.yoctocfa.bench.internal.report.Measurement;
import org.yoctocfa.bench.internal.report.Measurements;
import org.yoctocfa.bench.internal.report.Results;
import org.yoctocfa.bench.internal.settings.BenchException;
import org.yoctocfa.bench.internal.settings.Settings;
import org.yoctocfa.concrete.JavaScript;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.syntax.Program;

/** The default task: the parser, the interpreters and the analyzer on some programs. */
public final class Suite {
  private static final List<String> BENCHMARKS =
      List.of("parse", "run", "rhino", "interpret", "analyze");
  private static final List<String> LADDER =
      List.of("substitution", "environment", "store", "fixed-point");

  private final Settings settings;
  private final Results results;
  private final Jmh jmh;

  public Suite(Settings settings, Results results) {
    this.settings = settings;
    this.results = results;
    this.jmh = new Jmh(settings, 300, results);
  }

  public void run() throws IOException, RunnerException {
    List<String> chosen = settings.list("benchmarks", "parse,run,interpret,analyze");
    if (!BENCHMARKS.containsAll(chosen)) {
      throw new BenchException("bench.benchmarks takes some of " + String.join(",", BENCHMARKS));
    }
    List<String> programs = BenchPrograms.expand(settings.list("programs", "sat,church,libraries"));
    Analyses analyses = new Analyses(settings, jmh);
    List<String> configurations = analyses.checked(settings.list("configurations", "0cfa,mcfa"));

    Measurements scripts = new Measurements("Parsing and running");
    Measurements ladder = new Measurements("The dissertation's interpreters");
    Measurements analyzed = new Measurements("Analysis");
    List<String> methods = Stream.of("parse", "run", "rhino").filter(chosen::contains).toList();
    for (String program : methods.isEmpty() ? List.<String>of() : programs) {
      scripts.add(measureScript(program, methods));
    }
    for (String semantics : chosen.contains("interpret") ? LADDER : List.<String>of()) {
      Jmh.Cost cost = jmh.measure("interpret", Map.of("semantics", semantics));
      ladder.add(withCost(new Measurement().with("semantics", semantics), "run", cost));
    }
    for (String name : chosen.contains("analyze") ? programs : List.<String>of()) {
      Program program = BenchPrograms.parse(name);
      CallEdges seen = CallEdges.seenIn(program);
      for (String configuration : configurations) {
        analyzed.add(analyses.measure(name, program, configuration, seen));
      }
    }
    scripts.addGeometricMeans("run / rhino");
    jmh.printTable();
    List.of(scripts, ladder, analyzed).forEach(results::add);
  }

  private Measurement measureScript(String program, List<String> methods) throws RunnerException {
    Measurement row = new Measurement().with("program", BenchPrograms.label(program));
    if (methods.contains("run")
        && JavaScript.MACHINE.run(BenchPrograms.parse(program)) instanceof Outcome.Failure end) {
      throw new BenchException(program + " fails, so its run is not timed: " + end.message());
    }
    for (String method : methods) {
      withCost(row, method, jmh.measure(method, Map.of("program", program)));
    }
    return row.withRatio("run / rhino", "run ms", "rhino ms");
  }

  private static Measurement withCost(Measurement row, String method, Jmh.Cost cost) {
    return row.with(method + " ms", cost.millis()).with(method + " MB", cost.allocatedMegabytes());
  }
}
