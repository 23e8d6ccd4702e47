package org.yoctocfa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A project on disk with a fault of its own, and two dependencies that have many. */
public final class SampleProject {
  /** A program in which three calls may reach ten functions, for one read in line 2. */
  public static final String VAGUE =
      "const all = ["
          + "() => {}, ".repeat(10)
          + "];\nconst f = all[Date.now()];\nif (f) { f(); f(); f(); }";

  private SampleProject() {}

  /** Writes it into a folder, and gives that folder. */
  public static Path in(Path folder) throws IOException {
    write(folder, "package.json", "{\"main\": \"src/app.js\"}");
    write(
        folder,
        "src/app.js",
        """
        const { Cache, Store } = require("noisy");
        require("@scope/quiet");
        new Cache().get();
        new Store().get();
        const user = Math.random() < 0.5 ? null : { name: "a", age: 1 };
        if (Math.random() < 0.5) user.name;
        if (Math.random() < 0.5) user.age;
        """);
    StringBuilder noisy =
        new StringBuilder(
            """
            class Cache { get() {} }
            class Store { get() {} }
            module.exports = { Cache, Store };
            """);
    for (int i = 0; i < 100; i++) {
      noisy.append("if (Math.random() < 0.5) missing").append(i).append(";\n");
    }
    write(folder, "node_modules/noisy/index.js", noisy.toString());
    write(folder, "node_modules/@scope/quiet/index.js", "exports.unused = function () {};");
    return folder;
  }

  static Path write(Path folder, String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
