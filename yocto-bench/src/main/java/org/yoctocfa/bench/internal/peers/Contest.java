package org.yoctocfa.bench.internal.peers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yoctocfa.bench.internal.calls.ClaimedCalls;
import org.yoctocfa.bench.internal.calls.SeenCalls;
import org.yoctocfa.bench.internal.report.Measurement;
import org.yoctocfa.bench.internal.report.Measurements;
import org.yoctocfa.bench.internal.settings.Configurations;
import org.yoctocfa.bench.internal.settings.Settings;

/** Times analyzers as whole processes, and holds their call graphs against a run in Node. */
final class Contest {
  static final String MISSED = "missed";
  static final String RATIO = "claimed / seen";
  static final String EXACT = "exact %";
  static final String SECONDS = "s";
  static final String CPU = "CPU s";
  static final String MEMORY = "peak MB";

  private final Settings settings;
  private final Path scratch;
  private final Processes processes;
  private final NodeRuntime node;
  private final int repeats;
  private final int timeout;
  private final Map<Path, SeenCalls> runs = new HashMap<>();

  Contest(Settings settings, Path scratch, int usualRepeats)
      throws IOException, InterruptedException {
    this.settings = settings;
    this.scratch = scratch;
    this.repeats = settings.count("repeats", usualRepeats);
    this.timeout = settings.count("timeout", 60);
    this.processes = new Processes(scratch);
    this.node = new NodeRuntime(settings, processes);
    processes.prepare(List.of(settings.launcher(), "--version"));
  }

  NodeRuntime node() {
    return node;
  }

  /** Our figures and Jelly's, from runs that take turns. */
  List<Measurement> againstJelly(Path program, String configuration)
      throws IOException, InterruptedException {
    SeenCalls seen = seenIn(program);
    Jelly jelly = new Jelly(node, scratch.resolve("jelly"));
    Path graph = scratch.resolve("jelly.json");
    Files.deleteIfExists(graph);
    List<Processes.Ending> endings =
        processes.race(
            List.of(command(program, configuration), jelly.command(program, graph)),
            repeats,
            timeout);
    Measurement theirs =
        new Measurement()
            .with(SECONDS, Objects.requireNonNullElse(endings.get(1).failure(), "no graph"));
    if (endings.get(1).failure() == null && Files.exists(graph)) {
      JsonNode report = new ObjectMapper().readTree(graph.toFile());
      theirs =
          figures(endings.get(1), ClaimedCalls.ofJelly(report, Jelly.base(program)).against(seen));
    }
    return List.of(ours(endings.get(0), seen), theirs);
  }

  /** Our figures alone. */
  Measurement analyze(Path program, String configuration) throws IOException, InterruptedException {
    SeenCalls seen = seenIn(program);
    return ours(
        processes.race(List.of(command(program, configuration)), repeats, timeout).get(0), seen);
  }

  /** The row of one program, with both tools side by side. */
  static Measurement row(String program, List<Measurement> both) {
    return new Measurement()
        .with("program", program)
        .withAll("yocto ", both.get(0))
        .withAll("Jelly ", both.get(1))
        .withRatio("yocto / Jelly", "yocto s", "Jelly s")
        .withRatio("× CPU", "yocto " + CPU, "Jelly " + CPU);
  }

  /** Adds the means of such rows. */
  static Measurements summed(Measurements table) {
    table.addGeometricMeans(
        "yocto " + RATIO,
        "yocto " + SECONDS,
        "yocto " + MEMORY,
        "Jelly " + RATIO,
        "Jelly " + SECONDS,
        "Jelly " + MEMORY,
        "yocto / Jelly",
        "× CPU");
    return table;
  }

  private SeenCalls seenIn(Path program) throws IOException, InterruptedException {
    SeenCalls seen = runs.get(program);
    if (seen == null) {
      seen = node.record(program, scratch, Math.max(timeout, 120));
      runs.put(program, seen);
    }
    return seen;
  }

  private List<String> command(Path program, String configuration) {
    List<String> command =
        new ArrayList<>(List.of(settings.launcher(), "analyze", "--format", "json"));
    Configurations.options(configuration)
        .forEach((option, value) -> command.addAll(List.of("--" + option, value)));
    settings.list("plugins", "").forEach(jar -> command.addAll(List.of("--plugin", jar)));
    command.add(program.toString());
    return command;
  }

  private static Measurement ours(Processes.Ending ending, SeenCalls seen) throws IOException {
    if (ending.failure() != null) {
      return new Measurement().with(SECONDS, ending.failure());
    }
    JsonNode report = new ObjectMapper().readTree(ending.output());
    return figures(ending, ClaimedCalls.ofYocto(report).against(seen))
        .with("merged", report.path("merged").asBoolean() ? "yes" : "no");
  }

  private static Measurement figures(Processes.Ending ending, ClaimedCalls.Score score) {
    return new Measurement()
        .with(MISSED, score.missed())
        .with(RATIO, score.ratio())
        .with(EXACT, 100 * score.exact())
        .with(SECONDS, ending.seconds())
        .with(CPU, ending.cpuSeconds())
        .with(MEMORY, ending.peakMegabytes());
  }
}
