package org.yoctocfa.syntax.internal.modules;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.DeepStack;
import org.yoctocfa.syntax.internal.tree.Expression;

/** Finds the file that a folder with a {@code package.json} stands for. */
public final class FolderEntry {
  private final Path folder;
  private final Manifest manifest;

  /** What was looked for in vain, for the message. */
  private final List<String> misses = new ArrayList<>();

  private FolderEntry(Path folder, Manifest manifest) {
    this.folder = folder;
    this.manifest = manifest;
  }

  /** What {@code node FOLDER} runs; else what the package exports, installs or starts. */
  public static Path of(Path folder) {
    return DeepStack.call(() -> find(folder));
  }

  private static Path find(Path folder) {
    try {
      Packages packages = new Packages();
      Manifest manifest = packages.manifest(folder);
      if (manifest == null) {
        throw new SourceException(
            folder
                + ": is a folder without a package.json, whose main, exports, bin or start script would give the entry; name a file in it");
      }
      return new FolderEntry(folder, manifest).search(packages);
    } catch (ResolutionException e) {
      Place place = e.failure.place();
      throw place == null
          ? new SourceException(e.failure.message())
          : new SourceException(place, e.failure.message());
    }
  }

  private Path search(Packages packages) {
    Path entry = main(packages);
    entry = entry != null ? entry : exported();
    entry = entry != null ? entry : command();
    entry = entry != null ? entry : started();
    if (entry == null) {
      throw new SourceException(
          folder
              + ": its package.json names no entry file that exists; name a file in it. Looked for:\n  "
              + String.join("\n  ", misses));
    }
    return entry;
  }

  private @Nullable Path main(Packages packages) {
    Path file;
    try {
      file = packages.main(folder);
    } catch (InvalidPathException e) {
      file = null;
    }
    if (file == null) {
      miss("main", manifest.text("main"));
      misses.add("index.js: no such file");
    }
    return file;
  }

  private @Nullable Path exported() {
    if (!manifest.hasExports()) {
      return miss("exports", null);
    }
    boolean isModule = "module".equals(manifest.text("type"));
    String target = null;
    for (boolean isImport : new boolean[] {isModule, !isModule}) {
      try {
        target = PackageMap.exported(manifest, ".", isImport);
        Path file = FileUrls.resolve(folder, target);
        if (Files.isRegularFile(file)) {
          return file;
        }
      } catch (ResolutionException | InvalidPathException e) {
        // The other condition may still have a target.
      }
    }
    if (target == null) {
      misses.add("exports: has no valid target for \".\"");
      return null;
    }
    return miss("exports", target);
  }

  /** The only command, or the one that is named like the package. */
  private @Nullable Path command() {
    Map<String, Expression> commands = Manifest.fields(manifest.field("bin"));
    if (commands.isEmpty()) {
      return file("bin", manifest.text("bin"));
    }
    String name = String.valueOf(manifest.text("name"));
    Expression chosen =
        commands.size() == 1
            ? commands.values().iterator().next()
            : commands.get(name.substring(name.indexOf('/') + 1));
    if (chosen == null) {
      misses.add("bin: has several commands, " + String.join(", ", commands.keySet()));
      return null;
    }
    return file("bin", Manifest.text(chosen));
  }

  /**
   * Only a plain {@code node FILE} is understood. Without a script, npm starts {@code server.js}.
   */
  private @Nullable Path started() {
    String script = Manifest.text(Manifest.fields(manifest.field("scripts")).get("start"));
    if (script == null) {
      miss("scripts.start", null);
      Path server = folder.resolve("server.js");
      misses.add("server.js: no such file");
      return Files.isRegularFile(server) ? server : null;
    }
    String[] words = script.strip().split(" +", -1);
    if (words.length < 2 || !words[0].equals("node") || words[1].startsWith("-")) {
      misses.add("scripts.start: is not of the form node FILE");
      return null;
    }
    return file("scripts.start", words[1]);
  }

  private @Nullable Path file(String field, @Nullable String name) {
    try {
      Path file = name == null ? null : Packages.file(folder.resolve(name).normalize());
      return file != null ? file : miss(field, name);
    } catch (InvalidPathException e) {
      return miss(field, name);
    }
  }

  private @Nullable Path miss(String field, @Nullable String name) {
    misses.add(field + (name == null ? ": not given" : ": no such file as " + name));
    return null;
  }
}
