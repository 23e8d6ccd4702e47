package org.yoctocfa.cli.internal.node;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.yoctocfa.cli.internal.shell.Stop;

/** Finds the user's Node. */
public final class NodeExecutable {
  private NodeExecutable() {}

  /** The file that the user named. */
  public static Path at(Path file) {
    if (!isProgram(file)) {
      throw Stop.refused("check --node needs Node, but " + file + " is not an executable file");
    }
    return file.toAbsolutePath();
  }

  /** The first in the folders of a {@code PATH}. */
  public static Path among(String searchPath) {
    for (String folder : searchPath.split(File.pathSeparator, -1)) {
      for (String name : List.of("node", "node.exe")) {
        try {
          if (!folder.isEmpty() && isProgram(Path.of(folder, name))) {
            return Path.of(folder, name).toAbsolutePath();
          }
        } catch (InvalidPathException ignored) {
          // A shell passes over such an entry, too.
        }
      }
    }
    throw Stop.refused(
        "check --node needs Node, and there is none on the PATH."
            + " Install Node 22, or name it with --node-executable FILE");
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
