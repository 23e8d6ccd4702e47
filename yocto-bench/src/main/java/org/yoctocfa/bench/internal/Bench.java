package org.yoctocfa.bench.internal;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.openjdk.jmh.runner.RunnerException;
import org.yoctocfa.analysis.ConfigurationException;
import org.yoctocfa.analysis.PluginException;
import org.yoctocfa.bench.internal.measure.Growth;
import org.yoctocfa.bench.internal.measure.Suite;
import org.yoctocfa.bench.internal.peers.Apps;
import org.yoctocfa.bench.internal.peers.Peers;
import org.yoctocfa.bench.internal.report.Results;
import org.yoctocfa.bench.internal.rivals.Dependencies;
import org.yoctocfa.bench.internal.settings.BenchException;
import org.yoctocfa.bench.internal.settings.Settings;
import org.yoctocfa.syntax.SourceException;

/** Runs the task that the arguments name. Maven passes each property as {@code name=value}. */
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) throws InterruptedException {
    try {
      run(new Settings(arguments), System.out);
    } catch (BenchException
        | SourceException
        | ConfigurationException
        | PluginException
        | RunnerException e) {
      System.err.println("yocto-bench: " + e.getMessage());
      System.exit(2);
    } catch (IOException e) {
      System.err.println("yocto-bench: " + e);
      System.exit(2);
    }
  }

  static void run(Settings settings, PrintStream out)
      throws IOException, InterruptedException, RunnerException {
    String task = settings.text("task", "jmh");
    Results results = new Results(Path.of(settings.text("output", "results")), task, out);
    switch (task) {
      case "jmh" -> new Suite(settings, results).run();
      case "growth" -> new Growth(settings, results).run();
      case "peers" -> new Peers(settings, results).run();
      case "apps" -> new Apps(settings, results).run();
      case "dependencies" -> new Dependencies(settings, results).run();
      default ->
          throw new BenchException(
              "bench.task is jmh, growth, peers, apps or dependencies, not " + task);
    }
    results.save();
  }
}
