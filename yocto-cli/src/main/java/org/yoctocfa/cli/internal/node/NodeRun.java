package org.yoctocfa.cli.internal.node;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.text.Words;

/** One run of a program in Node, with the user's rights, environment and current folder. */
public final class NodeRun {
  private static final int MAX_ERROR_BYTES = 4096;

  private final int status;
  private final String errors;
  private final List<V8Coverage.Script> scripts;

  private NodeRun(int status, String errors, List<V8Coverage.Script> scripts) {
    this.status = status;
    this.errors = errors;
    this.scripts = scripts;
  }

  /** Runs the entry with nothing on standard input, and discards what it prints. */
  public static NodeRun of(Path node, Path entry, Duration limit) {
    try (Scratch scratch = new Scratch()) {
      Path errors = scratch.folder.resolve("errors");
      Path coverage = Files.createDirectory(scratch.folder.resolve("coverage"));
      ProcessBuilder builder =
          new ProcessBuilder(node.toString(), entry.toAbsolutePath().toString())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(errors.toFile());
      builder.environment().put("NODE_V8_COVERAGE", coverage.toString());
      int status = await(builder.start(), entry, limit);
      return new NodeRun(status, tail(errors), scripts(coverage, entry.toRealPath()));
    } catch (JsonProcessingException e) {
      throw Stop.refused(entry + ": Node's coverage cannot be read: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw Stop.refused(entry + ": cannot be run in Node: " + e.getMessage());
    }
  }

  /** The exit status. */
  public int status() {
    return status;
  }

  /** The end of what it wrote on standard error. */
  public String errors() {
    return errors;
  }

  /** Whether Node recorded the entry. A process that a signal ends records nothing. */
  public boolean isRecorded() {
    return !scripts.isEmpty();
  }

  List<V8Coverage.Script> scripts() {
    return scripts;
  }

  private static int await(Process process, Path entry, Duration limit) throws IOException {
    Thread onExit = new Thread(() -> destroy(process));
    Runtime.getRuntime().addShutdownHook(onExit);
    try {
      process.getOutputStream().close();
      if (!process.waitFor(limit.toNanos(), TimeUnit.NANOSECONDS)) {
        throw Stop.limit(
            entry
                + " was still running in Node after "
                + Words.time(limit.toMillis())
                + ", and was stopped; --timeout raises the limit");
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      destroy(process);
      forget(onExit);
    }
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ignored) {
      // Java is exiting, and has run the hook.
    }
  }

  private static void destroy(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** A child process inherits the setting. Its report counts only if it ran this entry, too. */
  private static List<V8Coverage.Script> scripts(Path coverage, Path entry) throws IOException {
    List<V8Coverage.Script> scripts = new ArrayList<>();
    try (DirectoryStream<Path> reports = Files.newDirectoryStream(coverage, "*.json")) {
      for (Path report : reports) {
        List<V8Coverage.Script> reported = V8Coverage.read(report);
        if (reported.stream().anyMatch(script -> Entries.real(script.file()).equals(entry))) {
          scripts.addAll(reported);
        }
      }
    }
    return scripts;
  }

  private static String tail(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - MAX_ERROR_BYTES));
      return new String(in.readNBytes(MAX_ERROR_BYTES), StandardCharsets.UTF_8).strip();
    }
  }

  private static final class Scratch implements AutoCloseable {
    final Path folder;

    Scratch() throws IOException {
      folder = Files.createTempDirectory("yocto-node");
    }

    @Override
    public void close() throws IOException {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }
}
