package org.yoctocfa.cli.internal.report;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;

/**
 * Which files of a program are the project's own and which a dependency's, and their short paths.
 */
public final class ProjectFiles {
  private static final String NODE_MODULES = "/node_modules/";

  private final Map<Source, String> dependencies = new IdentityHashMap<>();

  /** From each file's name to its relative path, where the two differ. */
  private final Map<String, String> shortened = new HashMap<>();

  private final @Nullable Path root;

  /** The entry is the first of the files. */
  public ProjectFiles(List<Source> files) {
    Path entry = files.get(0).path().orElse(null);
    // An entry inside node_modules makes its package the project.
    String own = entry == null ? "" : packageFolder(slashed(real(entry)));
    for (Source file : files.subList(1, files.size())) {
      String folder =
          packageFolder(
              file.path().isPresent()
                  ? slashed(file.path().get().toAbsolutePath().normalize())
                  : "");
      if (!folder.isEmpty() && !folder.equals(own)) {
        dependencies.put(
            file, folder.substring(folder.lastIndexOf(NODE_MODULES) + NODE_MODULES.length()));
      }
    }
    if (entry == null || !entry.isAbsolute()) {
      root = null;
      return;
    }
    Path here = real(Path.of(""));
    root = real(entry).startsWith(here) ? null : projectRoot(real(entry));
    Path base = root == null ? here : root;
    for (Source file : files) {
      Path path = file == files.get(0) ? real(entry) : file.path().orElse(null);
      if (path != null && path.isAbsolute() && path.getRoot().equals(base.getRoot())) {
        shortened.put(file.name(), base.relativize(path).toString());
      }
    }
  }

  /** The folder that paths are relative to, unless that is the current one. */
  public Optional<Path> root() {
    return Optional.ofNullable(root);
  }

  public String pathOf(Source file) {
    return shortened.getOrDefault(file.name(), file.name());
  }

  /** {@code PATH:LINE:COLUMN}. */
  public String of(Place place) {
    return pathOf(place.source()) + ":" + place.line() + ":" + place.column();
  }

  /** The package in {@code node_modules} that a file belongs to; empty for the project's own. */
  public String dependencyOf(Source file) {
    return dependencies.getOrDefault(file, "");
  }

  public boolean isOwn(Place place) {
    return !dependencies.containsKey(place.source());
  }

  /** A value or a message, with the short path in each {@code at FILE:LINE:COLUMN}. */
  public String shorten(String text) {
    if (shortened.isEmpty()) {
      return text;
    }
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (int at = text.indexOf(" at "); at >= 0; at = text.indexOf(" at ", at + 1)) {
      int start = at + " at ".length();
      // The search starts after a drive's letter and colon.
      int end = text.indexOf(':', start + 2);
      String path = end < 0 || start < copied ? null : shortened.get(text.substring(start, end));
      if (path != null) {
        result.append(text, copied, start).append(path);
        copied = end;
      }
    }
    return result.append(text, copied, text.length()).toString();
  }

  /** The path up to the package's name after the last {@code node_modules}; else empty. */
  private static String packageFolder(String path) {
    int modules = path.lastIndexOf(NODE_MODULES);
    if (modules < 0) {
      return "";
    }
    int name = modules + NODE_MODULES.length();
    int end = path.indexOf('/', path.startsWith("@", name) ? path.indexOf('/', name) + 1 : name);
    return end < name ? path : path.substring(0, end);
  }

  /** The nearest folder with a {@code package.json}, or else the entry's own. */
  private static Path projectRoot(Path entry) {
    for (Path folder = entry.getParent(); folder != null; folder = folder.getParent()) {
      if (Files.isRegularFile(folder.resolve("package.json"))) {
        return folder;
      }
    }
    return entry.resolveSibling("");
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  /** With links followed, as far as they can be. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }
}
