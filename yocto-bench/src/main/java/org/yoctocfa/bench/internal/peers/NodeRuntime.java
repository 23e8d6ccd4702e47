package org.yoctocfa.bench.internal.peers;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yoctocfa.bench.internal.calls.Instrumenter;
import org.yoctocfa.bench.internal.calls.SeenCalls;
import org.yoctocfa.bench.internal.settings.BenchException;
import org.yoctocfa.bench.internal.settings.Settings;

/** The user's own Node, which runs Jelly and records the calls of a program. */
final class NodeRuntime {
  /** Jelly needs Node 22, and the recorder needs {@code module.registerHooks}. */
  private static final int[] OLDEST = {22, 15};

  private static final String ADVICE =
      ". Put Node "
          + OLDEST[0]
          + "."
          + OLDEST[1]
          + " or later on the PATH, or name it with -Dbench.node=FILE";

  /** A package's own dependencies are those of this day, so that figures can be compared. */
  private static final String PUBLISHED_BEFORE = "2026-12-22";

  private final String executable;
  private final Processes processes;

  NodeRuntime(Settings settings, Processes processes) throws InterruptedException {
    this.executable = settings.text("node", "node");
    this.processes = processes;
    try {
      requireRecent(executable, processes.prepare(List.of(executable, "--version")).strip());
    } catch (IOException e) {
      throw new BenchException(
          "this task needs Node, but " + executable + " cannot be run" + ADVICE);
    }
  }

  static void requireRecent(String executable, String version) {
    Matcher parts = Pattern.compile("v(\\d{1,4})\\.(\\d{1,4})\\..*").matcher(version);
    if (!parts.matches()) {
      throw new BenchException(executable + " is not Node" + ADVICE);
    }
    int[] numbers = {Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))};
    if (Arrays.compare(numbers, OLDEST) < 0) {
      throw new BenchException(executable + " is Node " + version + ", which is too old" + ADVICE);
    }
  }

  String executable() {
    return executable;
  }

  /** Installs what the folder's {@code package.json} asks for, and runs none of its scripts. */
  void install(Path folder) throws IOException, InterruptedException {
    processes.prepare(
        List.of(
            "npm",
            "install",
            "--ignore-scripts",
            "--no-audit",
            "--no-fund",
            "--before=" + PUBLISHED_BEFORE,
            "--prefix=" + folder));
  }

  /** Runs a program twice: to learn its files, and then with those files rewritten. */
  SeenCalls record(Path entry, Path scratch, int timeoutSeconds)
      throws IOException, InterruptedException {
    Path recorder = scratch.resolve("recorder.cjs");
    try (InputStream text =
        Objects.requireNonNull(NodeRuntime.class.getResourceAsStream("recorder.cjs"))) {
      Files.write(recorder, text.readAllBytes());
    }
    Map<String, String> rewritten = new HashMap<>();
    Processes.Ending plain = run(recorder, rewritten, entry, timeoutSeconds);
    Instrumenter instrumenter = new Instrumenter();
    for (String file : Files.readAllLines(scratch.resolve("loaded.txt"))) {
      rewritten.put(file, instrumenter.rewrite(Path.of(file).toRealPath()));
    }
    if (!run(recorder, rewritten, entry, timeoutSeconds).output().equals(plain.output())) {
      throw new BenchException(entry + " prints something else when its calls are recorded");
    }
    return instrumenter.read(Files.readAllLines(scratch.resolve("pairs.txt")));
  }

  private Processes.Ending run(
      Path recorder, Map<String, String> rewritten, Path entry, int timeoutSeconds)
      throws IOException, InterruptedException {
    new ObjectMapper().writeValue(recorder.resolveSibling("rewritten.json").toFile(), rewritten);
    Processes.Ending ending =
        processes.run(
            List.of(executable, "--require", recorder.toString(), entry.toString()),
            timeoutSeconds);
    if (ending.failure() != null) {
      throw new BenchException(
          entry + " fails in Node: " + ending.failure() + "\n" + processes.lastErrors());
    }
    return ending;
  }
}
