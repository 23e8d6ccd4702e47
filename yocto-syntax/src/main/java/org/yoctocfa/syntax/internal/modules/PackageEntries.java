package org.yoctocfa.syntax.internal.modules;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.SourceException;

/** Finds the files of a package that a client may load by name. */
final class PackageEntries {
  private static final Set<String> EXTENSIONS = Set.of(".js", ".cjs", ".mjs");

  /** The paths that custom keeps for a package's own development. */
  private static final Pattern DEVELOPMENT =
      Pattern.compile(
          "(.*/)?((__)?(tests?|specs?|mocks|fixtures|examples?|bench|benchmarks?|coverage|docs?)(__)?(/.*|\\.[cm]?js)"
              + "|[^/]*[.-](test|spec|conf|config)\\.[cm]?js|([Gg]runt|[Gg]ulp)file\\.[cm]?js)");

  /** Builds of the same code for browsers and bundlers. The folder of the main file is none. */
  private static final Pattern OTHER_BUILD =
      Pattern.compile("(amd|browser|build|cjs|dist|es|esm|umd)/.*|.*[.-]min\\.[cm]?js");

  private static final String NOT_EXPORTED = "ERR_PACKAGE_PATH_NOT_EXPORTED";

  private final Path folder;
  private final Manifest manifest;

  /**
   * @throws ResolutionException if the {@code package.json} is malformed
   */
  PackageEntries(Path folder) {
    this.folder = folder;
    this.manifest =
        Manifest.in(folder)
            .orElseThrow(
                () ->
                    new SourceException(
                        folder + ": is a folder without a package.json; name a file in it"));
  }

  /**
   * What {@code exports} offers to {@code require} and to {@code import}, or else the main file.
   */
  List<Path> declared() {
    if (!manifest.hasExports()) {
      Path main = new Packages().main(folder);
      return main == null || isData(main) ? List.of() : List.of(main);
    }
    Set<String> subpaths = new LinkedHashSet<>(List.of("."));
    for (String key : Manifest.fields(manifest.field("exports")).keySet()) {
      if (key.startsWith("./")) {
        subpaths.addAll(key.contains("*") ? matching(key) : List.of(key));
      }
    }
    Set<Path> entries = new LinkedHashSet<>();
    for (String subpath : subpaths) {
      for (String target : targets(subpath)) {
        Path file = file(target);
        if (file != null && !isData(file) && !Files.isDirectory(file)) {
          entries.add(file);
        }
      }
    }
    return List.copyOf(entries);
  }

  /** Without {@code exports} Node lets a client load any file. These are the likely ones. */
  List<Path> undeclared() {
    List<Path> files = new ArrayList<>();
    Path main = new Packages().main(folder);
    for (String script : manifest.hasExports() ? List.<String>of() : scripts()) {
      Path top = folder.resolve(script.substring(0, (script + "/").indexOf('/'))).normalize();
      boolean isBesideMain = main != null && main.startsWith(top) && !script.endsWith(".min.js");
      if (!DEVELOPMENT.matcher(script).matches()
          && (isBesideMain || !OTHER_BUILD.matcher(script).matches())) {
        files.add(folder.resolve(script));
      }
    }
    return files;
  }

  private static boolean isData(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.matches(".*\\.(json|css|wasm|md|map|d\\.[cm]?ts)");
  }

  private @Nullable Path file(String target) {
    try {
      return folder.resolve(FileUrls.decode(target)).normalize();
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private List<String> targets(String subpath) {
    List<String> targets = new ArrayList<>();
    for (boolean isImport : List.of(false, true)) {
      try {
        targets.add(PackageMap.exported(manifest, subpath, isImport));
      } catch (ResolutionException e) {
        if (!e.failure.code().equals(NOT_EXPORTED)) {
          throw e;
        }
      }
    }
    return targets;
  }

  /** The subpaths of a pattern whose targets exist. Each star of a target has the same text. */
  private List<String> matching(String key) {
    List<String> subpaths = new ArrayList<>();
    List<String> scripts = scripts();
    for (String target : targets(key)) {
      String[] parts = FileUrls.decode(target).split("\\*", -1);
      StringBuilder pattern = new StringBuilder(Pattern.quote(parts[0]));
      for (int i = 1; i < parts.length; i++) {
        pattern.append(i == 1 ? "(.+)" : "\\1").append(Pattern.quote(parts[i]));
      }
      Matcher file = Pattern.compile(pattern.toString()).matcher("");
      for (String script : scripts) {
        if (file.reset("./" + script).matches()) {
          subpaths.add(parts.length == 1 ? key : key.replace("*", file.group(1)));
        }
      }
    }
    return subpaths;
  }

  /** The package's JavaScript files, sorted, as paths from its folder with slashes. */
  private List<String> scripts() {
    Path root = Packages.real(folder);
    List<String> scripts = new ArrayList<>();
    try {
      Files.walkFileTree(
          root,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
              boolean isOwn =
                  inner.equals(root) || !(isHidden(inner) || inner.endsWith(Packages.FOLDER));
              return isOwn ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (EXTENSIONS.contains(Packages.extension(file)) && !isHidden(file)) {
                scripts.add(
                    root.relativize(file)
                        .toString()
                        .replace(root.getFileSystem().getSeparator(), "/"));
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new SourceException(folder + ": cannot be listed: " + e.getMessage());
    }
    Collections.sort(scripts);
    return scripts;
  }

  private static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }
}
