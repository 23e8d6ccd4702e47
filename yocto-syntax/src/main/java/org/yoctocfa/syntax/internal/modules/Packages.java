package org.yoctocfa.syntax.internal.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.SourceType;

/** What both of Node's algorithms know of packages and their folders. */
final class Packages {
  static final String FOLDER = "node_modules";

  private static final List<String> EXTENSIONS = List.of(".js", ".json", ".node");

  private final Map<Path, Optional<Manifest>> manifests = new HashMap<>();

  @Nullable Manifest manifest(Path folder) {
    Optional<Manifest> manifest = manifests.get(folder);
    if (manifest == null) {
      manifest = Manifest.in(folder);
      manifests.put(folder, manifest);
    }
    return manifest.orElse(null);
  }

  /** The manifest of the package that a folder lies in. */
  @Nullable Manifest scope(@Nullable Path from) {
    for (Path folder = from;
        folder != null && !folder.endsWith(FOLDER);
        folder = folder.getParent()) {
      Manifest manifest = manifest(folder);
      if (manifest != null) {
        return manifest;
      }
    }
    return null;
  }

  /** The package around a folder, if its files may ask for it by this name. */
  @Nullable Manifest self(Path folder, String name) {
    Manifest own = scope(folder);
    return own != null && own.hasExports() && name.equals(own.text("name")) ? own : null;
  }

  /** What a file's extension or its package says that it is; null if they leave it open. */
  @Nullable SourceType declaredType(Path file, boolean anyExtension) {
    String extension = extension(file);
    if (extension.equals(".mjs") || extension.equals(".cjs")) {
      return extension.equals(".mjs") ? SourceType.MODULE : SourceType.COMMONJS;
    }
    Manifest scope = anyExtension || extension.equals(".js") ? scope(file.getParent()) : null;
    String type = scope == null ? null : scope.text("type");
    if ("module".equals(type)) {
      return SourceType.MODULE;
    }
    return "commonjs".equals(type) ? SourceType.COMMONJS : null;
  }

  /** With its dot; empty if there is none. */
  static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? "" : name.substring(dot);
  }

  /** The part of a bare specifier that names the package. */
  static String nameIn(String specifier) {
    int slash = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
    return slash < 0 ? specifier : specifier.substring(0, slash);
  }

  /** The {@code node_modules} folders that serve a folder, nearest first, existing or not. */
  static List<Path> foldersAbove(Path from) {
    List<Path> folders = new ArrayList<>();
    for (Path folder = from; folder != null; folder = folder.getParent()) {
      if (!folder.endsWith(FOLDER)) {
        folders.add(folder.resolve(FOLDER));
      }
    }
    return folders;
  }

  /** The file that a folder stands for: its {@code main}, or else its index. */
  @Nullable Path main(Path folder) {
    Manifest manifest = manifest(folder);
    String main = manifest == null ? null : manifest.text("main");
    Path file = null;
    if (main != null && !main.isEmpty()) {
      Path path = folder.resolve(main).normalize();
      file = file(path);
      file = file != null ? file : withExtension(path.resolve("index"));
    }
    return file != null ? file : withExtension(folder.resolve("index").normalize());
  }

  static @Nullable Path file(Path path) {
    return Files.isRegularFile(path) ? path : withExtension(path);
  }

  private static @Nullable Path withExtension(Path path) {
    for (String extension : EXTENSIONS) {
      Path file = Path.of(path + extension);
      if (Files.isRegularFile(file)) {
        return file;
      }
    }
    return null;
  }

  static boolean isRelative(String specifier) {
    String asFolder = specifier + "/";
    return asFolder.startsWith("./") || asFolder.startsWith("../");
  }

  /** A module is known by its path with links followed, as far as they can be. */
  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath();
    }
  }
}
