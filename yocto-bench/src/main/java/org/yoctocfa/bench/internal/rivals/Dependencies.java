package org.yoctocfa.bench.internal.rivals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import org.yoctocfa.bench.internal.measure.Jmh;
import org.yoctocfa.bench.internal.peers.StartUp;
import org.yoctocfa.bench.internal.programs.BenchPrograms;
import org.yoctocfa.bench.internal.report.Measurement;
import org.yoctocfa.bench.internal.report.Measurements;
import org.yoctocfa.bench.internal.report.Results;
import org.yoctocfa.bench.internal.settings.BenchException;
import org.yoctocfa.bench.internal.settings.Settings;

/** The task that holds each part that is written by hand against a library. */
public final class Dependencies {
  private record Pairing(String name, Class<?> benchmark, String ours, String library) {}

  private static final List<Pairing> PAIRINGS =
      List.of(
          new Pairing("trie", PersistentMaps.class, "IntTrie", "pcollections"),
          new Pairing("sets", AddressSets.class, "AddressSet", "RoaringBitmap"),
          new Pairing("ids", IdTables.class, "IdTable", "fastutil"),
          new Pairing("readers", ReaderSets.class, "Readers", "fastutil"),
          new Pairing("regexp", Matchers.class, "Backtracker", "joni"));

  private static final String OPTIONS = "options";

  private final Settings settings;
  private final Results results;

  public Dependencies(Settings settings, Results results) {
    this.settings = settings;
    this.results = results;
  }

  public void run() throws IOException, InterruptedException, RunnerException {
    List<String> all =
        Stream.concat(PAIRINGS.stream().map(Pairing::name), Stream.of(OPTIONS)).toList();
    List<String> chosen = settings.list("benchmarks", String.join(",", all));
    if (!all.containsAll(chosen)) {
      throw new BenchException(
          "for dependencies, bench.benchmarks takes some of " + String.join(",", all));
    }
    List<String> programs = BenchPrograms.expand(settings.list("programs", "libraries"));
    Jmh jmh = new Jmh(settings, 300, results);
    Measurements table = new Measurements("Written by hand, against a library");
    for (Pairing pairing : PAIRINGS) {
      for (String program : chosen.contains(pairing.name) ? programs : List.<String>of()) {
        if (pairing.benchmark != Matchers.class || hasExpressions(program)) {
          table.add(measure(jmh, pairing, program));
        }
      }
    }
    results.add(table);
    if (chosen.contains(OPTIONS)) {
      results.add(new StartUp(settings, results).optionParsers());
    }
  }

  private static boolean hasExpressions(String program) {
    Matchers matchers = new Matchers();
    matchers.program = program;
    matchers.record();
    return matchers.hasWork();
  }

  private static Measurement measure(Jmh jmh, Pairing pairing, String program)
      throws RunnerException {
    Map<String, String> parameters = Map.of("program", program);
    Jmh.Cost ours = jmh.measure(pairing.benchmark, "ours", parameters, 0);
    Jmh.Cost library = jmh.measure(pairing.benchmark, "library", parameters, 0);
    return new Measurement()
        .with("ours", pairing.ours)
        .with("library", pairing.library)
        .with("program", BenchPrograms.label(program))
        .with("our CPU ms", ours.cpuMillis())
        .with("our ±", ours.cpuErrorMillis())
        .with("library CPU ms", library.cpuMillis())
        .with("library ±", library.cpuErrorMillis())
        .withRatio("× time", "library CPU ms", "our CPU ms")
        .with(
            "× allocated",
            Measurement.ratio(library.allocatedMegabytes(), ours.allocatedMegabytes()));
  }
}
