package org.yoctocfa.bench.internal.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The Jelly analyzer, which npm installs on first use. */
final class Jelly {
  private static final String PACKAGE = "@cs-au-dk/jelly";
  private static final String VERSION = "0.13.0";

  private final NodeRuntime node;
  private final Path main;

  Jelly(NodeRuntime node, Path folder) throws IOException, InterruptedException {
    this.node = node;
    this.main = folder.resolve("node_modules").resolve(PACKAGE).resolve("lib/main.js");
    if (!Files.exists(main)) {
      Files.writeString(
          Files.createDirectories(folder).resolve("package.json"),
          "{\"private\": true, \"dependencies\": {\"" + PACKAGE + "\": \"" + VERSION + "\"}}\n");
      node.install(folder);
    }
  }

  /** The command that writes the call graph of a program to a file, with the heap that we have. */
  List<String> command(Path program, Path callGraph) {
    return List.of(
        node.executable(),
        "--max-old-space-size=4096",
        main.toString(),
        "--no-print-progress",
        "-b",
        base(program).toString(),
        "-j",
        callGraph.toString(),
        program.toString());
  }

  /** The folder from which its report names files. */
  static Path base(Path program) {
    return Objects.requireNonNull(program.getParent());
  }
}
