package org.yoctocfa.bench.internal.peers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.yoctocfa.bench.internal.report.Measurement;
import org.yoctocfa.bench.internal.report.Measurements;
import org.yoctocfa.bench.internal.report.Results;
import org.yoctocfa.bench.internal.settings.BenchException;
import org.yoctocfa.bench.internal.settings.Settings;
import org.yoctocfa.cli.Main;

/**
 * Times a small analysis as a whole process, each way from a class archive that was made for it.
 */
public final class StartUp {
  private static final String PROGRAM = "function id(x) { return x; } id(id)(1)";

  private final Settings settings;
  private final Results results;
  private final Path scratch;
  private final Processes processes;

  public StartUp(Settings settings, Results results) throws IOException {
    this.settings = settings;
    this.results = results;
    this.scratch = Files.createDirectories(results.folder().resolve("start-up").toAbsolutePath());
    this.processes = new Processes(scratch);
  }

  /** An option with {@code =} in it is left to picocli, so the spelling chooses the parser. */
  public Measurements optionParsers() throws IOException, InterruptedException {
    results.progress("start-up");
    String jars = jars();
    List<Processes.Ending> endings =
        processes.race(
            List.of(
                archived("plain", jars, "--format", "json"),
                archived("picocli", jars, "--format=json")),
            settings.count("repeats", 21),
            settings.count("timeout", 60));
    Measurements table = new Measurements("The plain option parser, against picocli");
    table.add(
        new Measurement()
            .with("plain s", endings.get(0).secondsOrFailure())
            .with("picocli s", endings.get(1).secondsOrFailure())
            .withRatio("× time", "picocli s", "plain s")
            .with("plain CPU s", endings.get(0).cpuSeconds())
            .with("picocli CPU s", endings.get(1).cpuSeconds())
            .withRatio("× CPU", "picocli CPU s", "plain CPU s"));
    return table;
  }

  private List<String> archived(String name, String jars, String... options)
      throws IOException, InterruptedException {
    Path archive = scratch.resolve(name + ".jsa");
    processes.prepare(command("-XX:ArchiveClassesAtExit=" + archive, jars, options));
    return command("-XX:SharedArchiveFile=" + archive, jars, options);
  }

  private static List<String> command(String archive, String jars, String... options) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                archive,
                "-Xlog:disable",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", jars, Main.class.getName(), "analyze", "-e", PROGRAM));
    command.addAll(List.of(options));
    return command;
  }

  /** This class path with a jar for each folder, since only classes from jars are archived. */
  private String jars() throws IOException {
    List<String> jars = new ArrayList<>();
    for (String entry : Settings.split(System.getProperty("java.class.path"), File.pathSeparator)) {
      if (Files.isDirectory(Path.of(entry))) {
        String jar = scratch.resolve(jars.size() + ".jar").toString();
        ToolProvider tool =
            ToolProvider.findFirst("jar")
                .orElseThrow(() -> new BenchException("this task needs a JDK"));
        if (tool.run(results.out(), results.out(), "cf", jar, "-C", entry, ".") != 0) {
          throw new IOException("cannot write " + jar);
        }
        jars.add(jar);
      } else {
        jars.add(entry);
      }
    }
    return String.join(File.pathSeparator, jars);
  }
}
