package org.yoctocfa.bench.internal.peers;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.bench.internal.settings.BenchException;

/** Runs and times whole processes. */
final class Processes {
  private static final int POLL_MILLIS = 25;

  /**
   * How a process ended: with a failure, or after some seconds with this output.
   *
   * @param cpuSeconds its processor time; NaN where the system does not tell
   * @param peakMegabytes the most that it had resident, or NaN likewise
   */
  record Ending(
      @Nullable String failure,
      double seconds,
      double cpuSeconds,
      double peakMegabytes,
      String output) {
    Object secondsOrFailure() {
      return failure == null ? (Object) seconds : failure;
    }
  }

  private final Path scratch;

  Processes(Path scratch) {
    this.scratch = scratch;
  }

  Ending run(List<String> command, int timeoutSeconds) throws IOException, InterruptedException {
    File output = scratch.resolve("output.txt").toFile();
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(output).redirectError(errors().toFile());
    double cpuBefore = cpuSecondsOfChildren();
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    double peak = 0;
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMegabytes(process.pid()));
      if (System.nanoTime() - start > TimeUnit.SECONDS.toNanos(timeoutSeconds)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
        return new Ending(
            "over " + timeoutSeconds + " s", timeoutSeconds, Double.NaN, Double.NaN, "");
      }
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    String failure = process.exitValue() == 0 ? null : "exit " + process.exitValue();
    return new Ending(
        failure,
        seconds,
        cpuSecondsOfChildren() - cpuBefore,
        peak > 0 ? peak : Double.NaN,
        read(output.toPath()));
  }

  /**
   * Linux keeps the peak of a process for as long as it lives. The launcher becomes Java itself.
   */
  private static double peakMegabytes(long pid) {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(pid), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
          .sum();
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }

  /** Linux adds up the user and system time of all children that have ended, in hundredths. */
  private static double cpuSecondsOfChildren() {
    try {
      String stat = Files.readString(Path.of("/proc/self/stat"));
      String[] afterName = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      return (Long.parseLong(afterName[13]) + Long.parseLong(afterName[14])) / 100.0;
    } catch (IOException notLinux) {
      return Double.NaN;
    }
  }

  /** What the last process wrote on standard error. */
  String lastErrors() throws IOException {
    return read(errors());
  }

  /** Runs a step of the set-up, which may be slow but must succeed. */
  String prepare(List<String> command) throws IOException, InterruptedException {
    Ending ending = run(command, 600);
    if (ending.failure() != null) {
      throw new BenchException(
          String.join(" ", command) + ": " + ending.failure() + "\n" + lastErrors());
    }
    return ending.output();
  }

  /**
   * The median run of each command, or its first failure. The commands take turns, so that a change
   * in the machine's load falls on all alike, and if there are several, a first round only warms
   * the caches.
   */
  List<Ending> race(List<List<String>> commands, int repeats, int timeoutSeconds)
      throws IOException, InterruptedException {
    List<List<Ending>> runs = new ArrayList<>();
    for (List<String> command : commands) {
      runs.add(new ArrayList<>(List.of(run(command, timeoutSeconds))));
    }
    for (int round = 0; repeats > 1 && round < repeats; round++) {
      for (int i = 0; i < commands.size(); i++) {
        if (last(runs.get(i)).failure() == null) {
          runs.get(i).add(run(commands.get(i), timeoutSeconds));
        }
      }
    }
    return runs.stream().map(Processes::median).toList();
  }

  private static Ending median(List<Ending> runs) {
    if (runs.size() == 1 || last(runs).failure() != null) {
      return last(runs);
    }
    List<Ending> timed =
        runs.stream().skip(1).sorted(Comparator.comparingDouble(Ending::seconds)).toList();
    Ending middle = timed.get(timed.size() / 2);
    double cpu =
        timed.stream().mapToDouble(Ending::cpuSeconds).sorted().toArray()[timed.size() / 2];
    return new Ending(null, middle.seconds, cpu, middle.peakMegabytes, middle.output);
  }

  private static Ending last(List<Ending> runs) {
    return runs.get(runs.size() - 1);
  }

  private Path errors() {
    return scratch.resolve("errors.txt");
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
