package org.yoctocfa.syntax.internal.modules;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Node's algorithm for finding the file that {@code require} loads. */
final class RequireResolver {
  static final String NOT_FOUND = "MODULE_NOT_FOUND";

  private final Packages packages;
  private final ImportResolver imports;
  private final List<Path> globalFolders = new ArrayList<>();

  /** The environment gives {@code NODE_PATH} and {@code HOME}. */
  RequireResolver(Packages packages, ImportResolver imports, Map<String, String> environment) {
    this.packages = packages;
    this.imports = imports;
    for (String folder : environment.getOrDefault("NODE_PATH", "").split(File.pathSeparator, -1)) {
      if (!folder.isEmpty()) {
        globalFolders.add(Path.of(folder).toAbsolutePath());
      }
    }
    String home = environment.get("HOME");
    if (home != null) {
      globalFolders.add(Path.of(home, ".node_modules"));
      globalFolders.add(Path.of(home, ".node_libraries"));
    }
  }

  Location resolve(String specifier, Path folder) {
    Resolution builtIn = BuiltInModules.find(specifier);
    if (builtIn != null) {
      return Location.of(builtIn);
    } else if (specifier.isEmpty()) {
      throw ResolutionException.typeError(
          "ERR_INVALID_ARG_VALUE", "The argument 'id' must be a non-empty string. Received ''");
    }
    Manifest scope = specifier.startsWith("#") ? packages.scope(folder) : null;
    if (scope != null && scope.field("imports") != null) {
      Location location = imports.imported(specifier, folder, false);
      Path file = location.file();
      return file == null ? location : existing(file, specifier);
    }
    boolean isPath = Packages.isRelative(specifier) || Path.of(specifier).isAbsolute();
    return existing(
        isPath ? fileOrFolder(folder, specifier) : inPackage(specifier, folder), specifier);
  }

  private static Location existing(@Nullable Path file, String specifier) {
    if (file == null || !Files.isRegularFile(file)) {
      throw notFound(specifier);
    }
    return Location.of(file, "");
  }

  static ResolutionException notFound(String specifier) {
    return ResolutionException.error(NOT_FOUND, "Cannot find module '" + specifier + "'");
  }

  private @Nullable Path inPackage(String specifier, Path from) {
    String name = Packages.nameIn(specifier);
    String subpath = "." + specifier.substring(name.length());
    Manifest own = packages.self(from, name);
    if (own != null) {
      return exported(own, subpath);
    }
    List<Path> folders = Packages.foldersAbove(from);
    folders.addAll(globalFolders);
    for (Path folder : folders) {
      if (Files.isDirectory(folder)) {
        Manifest manifest = packages.manifest(folder.resolve(name));
        if (manifest != null && manifest.hasExports()) {
          return exported(manifest, subpath);
        }
        Path file = fileOrFolder(folder, specifier);
        if (file != null) {
          return file;
        }
      }
    }
    return null;
  }

  static Path exported(Manifest manifest, String subpath) {
    return FileUrls.resolve(manifest.folder(), PackageMap.exported(manifest, subpath, false));
  }

  private @Nullable Path fileOrFolder(Path base, String specifier) {
    Path path = base.resolve(specifier).normalize();
    String rooted = "/" + specifier;
    boolean isFolder = rooted.endsWith("/") || rooted.endsWith("/.") || rooted.endsWith("/..");
    Path file = isFolder ? null : Packages.file(path);
    return file != null ? file : packages.main(path);
  }
}
