package org.yoctocfa.bench.internal.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.bench.internal.measure.CallEdges;
import org.yoctocfa.bench.internal.programs.BenchPrograms;
import org.yoctocfa.bench.internal.programs.Rhino;
import org.yoctocfa.bench.internal.report.Measurement;
import org.yoctocfa.bench.internal.report.Results;
import org.yoctocfa.bench.internal.report.Table;
import org.yoctocfa.bench.internal.settings.BenchException;
import org.yoctocfa.bench.internal.settings.Configurations;
import org.yoctocfa.bench.internal.settings.Settings;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;

/** The task that races the command line against Jelly and Rhino, as whole processes. */
public final class Peers {
  private final Settings settings;
  private final Results results;
  private final Path scratch;
  private final Processes processes;
  private final String yocto;

  public Peers(Settings settings, Results results) throws IOException {
    this.settings = settings;
    this.results = results;
    this.scratch = Files.createDirectories(results.folder().resolve("peers").toAbsolutePath());
    this.processes = new Processes(scratch);
    this.yocto = Path.of(settings.text("yocto", "yocto")).toAbsolutePath().toString();
  }

  public void run() throws IOException, InterruptedException {
    List<String> chosen = settings.list("benchmarks", "analyze,run");
    if (!List.of("analyze", "run").containsAll(chosen)) {
      throw new BenchException("for peers, bench.benchmarks takes some of analyze,run");
    }
    List<String> programs = BenchPrograms.expand(settings.list("programs", "libraries"));
    List<String> configurations = settings.list("configurations", "0cfa");
    configurations.forEach(this::analyzer);
    processes.prepare(List.of(yocto, "--version"));
    if (chosen.contains("analyze")) {
      Jelly jelly = Jelly.install(scratch, processes);
      for (String configuration : configurations) {
        Table table = new Table("Analysis at " + configuration + ", against Jelly");
        for (String program : programs) {
          table.add(againstJelly(program, configuration, jelly));
        }
        table.addGeometricMeans("yocto / Jelly", "yocto claimed / seen", "Jelly claimed / seen");
        results.add(table);
      }
    }
    if (chosen.contains("run")) {
      Table table = new Table("Running, against Rhino's interpreter");
      for (String program : programs) {
        table.add(againstRhino(program));
      }
      table.addGeometricMeans("yocto / Rhino");
      results.add(table);
    }
  }

  private Measurement againstJelly(String name, String configuration, Jelly jelly)
      throws IOException, InterruptedException {
    results.progress("analyze " + configuration + " " + name);
    Path file = file(name);
    Path theirs = scratch.resolve("jelly.json");
    List<String> ours = new ArrayList<>(List.of(yocto, "analyze", "--format", "json"));
    Configurations.options(configuration)
        .forEach((option, value) -> ours.addAll(List.of("--" + option, value)));
    settings.list("plugins", "").forEach(jar -> ours.addAll(List.of("--plugin", jar)));
    ours.add(file.toString());
    Files.deleteIfExists(theirs);
    List<Processes.Ending> endings = race(ours, jelly.command(file, theirs));

    Measurement row = times(name, "Jelly", endings);
    Program program = BenchPrograms.parse(file.toString());
    CallEdges seen = CallEdges.seenIn(program);
    if (endings.get(0).failure() == null) {
      CallEdges graph = CallEdges.claimedBy(analyzer(configuration).analyze(program));
      addPrecision(row, "yocto", graph.against(seen));
    }
    if (endings.get(1).failure() == null && Files.exists(theirs)) {
      Path base = Objects.requireNonNull(file.getParent());
      CallEdges graph = JellyGraph.read(Files.readString(theirs), CallEdges.lower(program), base);
      addPrecision(row, "Jelly", graph.against(seen));
    }
    return row;
  }

  private Measurement againstRhino(String name) throws IOException, InterruptedException {
    results.progress("run " + name);
    String file = file(name).toString();
    List<Processes.Ending> endings = race(List.of(yocto, "run", file), Rhino.command(file));
    boolean same = endings.get(0).output().equals(endings.get(1).output());
    return times(name, "Rhino", endings).with("output", same ? "same" : "differs");
  }

  private List<Processes.Ending> race(List<String> ours, List<String> theirs)
      throws IOException, InterruptedException {
    return processes.race(
        List.of(ours, theirs), settings.count("repeats", 5), settings.count("timeout", 60));
  }

  private Analyzer analyzer(String configuration) {
    return Configurations.analyzer(configuration, settings.text("plugins", ""));
  }

  /** The program's own file, or one that is written for it. */
  private Path file(String name) throws IOException {
    Source source = BenchPrograms.source(name);
    return source.path().isPresent()
        ? source.path().get().toAbsolutePath()
        : Files.writeString(scratch.resolve("program.js"), source.text());
  }

  private static Measurement times(String program, String peer, List<Processes.Ending> endings) {
    return new Measurement()
        .with("program", BenchPrograms.label(program))
        .with("yocto s", secondsOrFailure(endings.get(0)))
        .with(peer + " s", secondsOrFailure(endings.get(1)))
        .withRatio("yocto / " + peer, "yocto s", peer + " s");
  }

  private static Object secondsOrFailure(Processes.Ending ending) {
    return ending.failure() == null ? (Object) ending.seconds() : ending.failure();
  }

  private static void addPrecision(Measurement row, String tool, CallEdges.Precision precision) {
    row.with(tool + " claimed / seen", precision.ratio())
        .with(tool + " missed", precision.missed());
  }
}
