package org.yoctocfa.bench.internal.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.yoctocfa.bench.internal.programs.BenchPrograms;
import org.yoctocfa.bench.internal.programs.Rhino;
import org.yoctocfa.bench.internal.report.Measurement;
import org.yoctocfa.bench.internal.report.Measurements;
import org.yoctocfa.bench.internal.report.Results;
import org.yoctocfa.bench.internal.settings.BenchException;
import org.yoctocfa.bench.internal.settings.Configurations;
import org.yoctocfa.bench.internal.settings.Settings;
import org.yoctocfa.syntax.Source;

/** The task that races the command line against Jelly and Rhino, as whole processes. */
public final class Peers {
  private static final int REPEATS = 5;

  private final Settings settings;
  private final Results results;
  private final Path scratch;
  private final Processes processes;

  public Peers(Settings settings, Results results) throws IOException {
    this.settings = settings;
    this.results = results;
    this.scratch = Files.createDirectories(results.folder().resolve("peers").toAbsolutePath());
    this.processes = new Processes(scratch);
  }

  public void run() throws IOException, InterruptedException {
    List<String> chosen = settings.list("benchmarks", "analyze,run");
    if (!List.of("analyze", "run").containsAll(chosen)) {
      throw new BenchException("for peers, bench.benchmarks takes some of analyze,run");
    }
    List<String> programs = BenchPrograms.expand(settings.list("programs", "libraries"));
    List<String> configurations = settings.list("configurations", Configurations.DEFAULT);
    configurations.forEach(each -> Configurations.analyzer(each, settings.text("plugins", "")));
    if (chosen.contains("analyze")) {
      Contest contest = new Contest(settings, scratch, REPEATS);
      for (String configuration : configurations) {
        Measurements table = new Measurements("Analysis at " + configuration + ", against Jelly");
        for (String program : programs) {
          results.progress("analyze " + configuration + " " + program);
          table.add(
              Contest.row(
                  BenchPrograms.label(program),
                  contest.againstJelly(file(program), configuration)));
        }
        results.add(Contest.summed(table));
      }
    }
    if (chosen.contains("run")) {
      processes.prepare(List.of(settings.launcher(), "--version"));
      Measurements table = new Measurements("Running, against Rhino's interpreter");
      for (String program : programs) {
        table.add(againstRhino(program));
      }
      table.addGeometricMeans("yocto / Rhino", "× CPU");
      results.add(table);
    }
  }

  private Measurement againstRhino(String name) throws IOException, InterruptedException {
    results.progress("run " + name);
    String file = file(name).toString();
    List<Processes.Ending> endings =
        processes.race(
            List.of(List.of(settings.launcher(), "run", file), Rhino.command(file)),
            settings.count("repeats", REPEATS),
            settings.count("timeout", 60));
    return new Measurement()
        .with("program", BenchPrograms.label(name))
        .with("yocto s", endings.get(0).secondsOrFailure())
        .with("Rhino s", endings.get(1).secondsOrFailure())
        .withRatio("yocto / Rhino", "yocto s", "Rhino s")
        .with("yocto CPU s", endings.get(0).cpuSeconds())
        .with("Rhino CPU s", endings.get(1).cpuSeconds())
        .withRatio("× CPU", "yocto CPU s", "Rhino CPU s")
        .with(
            "output", endings.get(0).output().equals(endings.get(1).output()) ? "same" : "differs");
  }

  /** The program's own file, or one that is written for it. */
  private Path file(String name) throws IOException {
    Source source = BenchPrograms.source(name);
    return source.path().isPresent()
        ? source.path().get().toAbsolutePath()
        : Files.writeString(scratch.resolve(name.replaceAll("\\W", "-") + ".js"), source.text());
  }
}
