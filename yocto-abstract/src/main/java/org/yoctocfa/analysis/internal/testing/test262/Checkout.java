package org.yoctocfa.analysis.internal.testing.test262;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;

/** A copy of test262 on disk. Tests are named by their path in it, with forward slashes. */
public final class Checkout {
  /** What is printed once a test that is a module has been evaluated. */
  static final String EVALUATED = "Test262:ModuleEvaluated";

  private final Path root;
  private final Map<String, String> harness = new ConcurrentHashMap<>();

  /** Throws {@link SourceException} if the folder is no such copy. */
  public Checkout(Path root) {
    if (!Files.isDirectory(root.resolve("harness")) || !Files.isDirectory(root.resolve("test"))) {
      throw new SourceException(
          root + ": not a checkout of test262, which has the folders harness and test");
    }
    this.root = root;
  }

  /** Every test, in order. */
  public List<String> tests() {
    try (Stream<Path> files = Files.walk(root.resolve("test"))) {
      return files
          .map(file -> root.relativize(file).toString().replace(java.io.File.separatorChar, '/'))
          .filter(name -> name.endsWith(".js") && !name.contains("_FIXTURE"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new SourceException(root + ": cannot be listed: " + e.getMessage());
    }
  }

  String read(String name) {
    return Source.read(root.resolve(name)).text();
  }

  Path folderOf(String name) {
    return Objects.requireNonNull(root.resolve(name).toAbsolutePath().getParent());
  }

  /**
   * A test as one script: strict only if it asks to be, and after the harness unless it is raw. The
   * script imports a module, unless that must not even parse.
   */
  String script(String name, String text, Metadata metadata) {
    boolean imported = metadata.isModule() && !metadata.phase().equals("parse");
    String test =
        imported
            ? "import('./%s').then(() => console.log('%s'), (e) => queueMicrotask(() => { throw e }))"
                .formatted(root.resolve(name).getFileName(), EVALUATED)
            : text;
    if (metadata.flags().contains("raw") || (metadata.isModule() && !imported)) {
      return test;
    }
    StringBuilder script =
        new StringBuilder(metadata.flags().contains("onlyStrict") ? "\"use strict\";\n" : "");
    Set<String> files = new LinkedHashSet<>(List.of("assert.js", "sta.js"));
    boolean async = metadata.flags().contains("async");
    if (async || text.contains("print")) {
      script.append("globalThis.print = console.log;\n");
    }
    if (async) {
      files.add("doneprintHandle.js");
    }
    files.addAll(metadata.includes());
    for (String file : files) {
      script.append(harness.computeIfAbsent("harness/" + file, this::read)).append('\n');
    }
    return script.append(test).toString();
  }
}
