package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The command line in a process of its own, for what only a process has: pipes, signals, a heap.
 */
public final class Child {
  private Child() {}

  /** The words that start it, with one option for Java. */
  public static List<String> command(String javaOption, Object... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Stream<String> start =
        Stream.of(
            java,
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            javaOption,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return Stream.concat(start, Stream.of(arguments).map(Object::toString)).toList();
  }

  /** Starts it without the variables that make Java speak on standard error. */
  public static Process start(String javaOption, Object... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command(javaOption, arguments));
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder.start();
  }

  /** Waits for a process that says little, and ends it if it hangs. */
  public static Session finish(Process process) throws IOException, InterruptedException {
    try {
      assertTrue(process.waitFor(120, TimeUnit.SECONDS), "it hangs");
      return new Session(
          process.exitValue(),
          "",
          new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    } finally {
      process.destroyForcibly();
    }
  }
}
