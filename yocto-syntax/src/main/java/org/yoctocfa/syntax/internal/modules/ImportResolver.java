package org.yoctocfa.syntax.internal.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Node's algorithm for finding the file that {@code import} loads. */
final class ImportResolver {
  static final String NOT_FOUND = "ERR_MODULE_NOT_FOUND";

  static final String UNKNOWN_ATTRIBUTE = "ERR_IMPORT_ATTRIBUTE_UNSUPPORTED";

  private final Packages packages;

  ImportResolver(Packages packages) {
    this.packages = packages;
  }

  /** The file need not exist. */
  Location resolve(String specifier, Path folder) {
    String scheme = FileUrls.scheme(specifier);
    if (Packages.isRelative(specifier) || specifier.startsWith("/") || scheme.equals("file:")) {
      return at(folder, specifier);
    } else if (specifier.startsWith("#")) {
      return imported(specifier, folder, true);
    } else if (!scheme.isEmpty() && !scheme.equals("node:")) {
      throw ResolutionException.error(
          "ERR_UNSUPPORTED_ESM_URL_SCHEME",
          "Only URLs with a scheme in: file, data, and node are supported. Received protocol '"
              + scheme
              + "'");
    }
    return inPackage(specifier, folder, true);
  }

  /** Follows a {@code #name}, which {@code require} does in the same way. */
  Location imported(String name, Path folder, boolean isImport) {
    Manifest scope = packages.scope(folder);
    String target = PackageMap.imported(scope, name, isImport);
    Path root = Objects.requireNonNull(scope).folder();
    return target.startsWith("./") ? at(root, target) : inPackage(target, root, isImport);
  }

  private Location inPackage(String specifier, Path from, boolean isImport) {
    Resolution builtIn = BuiltInModules.find(specifier);
    if (builtIn != null) {
      return Location.of(builtIn);
    }
    String name = Packages.nameIn(specifier);
    if (name.startsWith(".")
        || name.contains("%")
        || name.contains("\\")
        || (name.startsWith("@") && !name.contains("/"))) {
      throw PackageMap.invalidSpecifier(specifier, "is not a valid package name");
    }
    Manifest own = packages.self(from, name);
    Path root = own == null ? find(name, from) : own.folder();
    Manifest manifest = root == null ? null : packages.manifest(root);
    String subpath = "." + specifier.substring(name.length());
    if (manifest != null && manifest.hasExports()) {
      return at(manifest.folder(), PackageMap.exported(manifest, subpath, isImport));
    } else if (root != null && !subpath.equals(".")) {
      return at(root, subpath);
    }
    Path main = root == null ? null : packages.main(root);
    if (main == null) {
      throw isImport
          ? ResolutionException.error(NOT_FOUND, "Cannot find package '" + name + "'")
          : RequireResolver.notFound(specifier);
    }
    return Location.of(main, "");
  }

  private static @Nullable Path find(String name, Path from) {
    for (Path folder : Packages.foldersAbove(from)) {
      if (Files.isDirectory(folder.resolve(name))) {
        return folder.resolve(name);
      }
    }
    return null;
  }

  private static Location at(Path folder, String url) {
    return Location.of(FileUrls.resolve(folder, url), FileUrls.suffix(url));
  }

  /** Refuses what Node would not import, before it is read. */
  static void check(Path file, Map<String, String> attributes) {
    if (Files.isDirectory(file)) {
      throw ResolutionException.error(
          "ERR_UNSUPPORTED_DIR_IMPORT", "Directory import '" + file + "' is not supported");
    } else if (!Files.isRegularFile(file)) {
      throw ResolutionException.error(NOT_FOUND, "Cannot find module '" + file + "'");
    }
    String extension = Packages.extension(file);
    if (!List.of("", ".js", ".mjs", ".cjs", ".json", ".ts", ".mts", ".cts").contains(extension)) {
      throw ResolutionException.typeError(
          "ERR_UNKNOWN_FILE_EXTENSION", "Unknown file extension \"" + extension + "\" for " + file);
    }
    checkAttributes(FileUrls.of(file), extension.equals(".json"), attributes);
  }

  static void checkAttributes(String url, boolean isJson, Map<String, String> attributes) {
    for (Map.Entry<String, String> given : attributes.entrySet()) {
      if (!given.getKey().equals("type") || !given.getValue().equals("json")) {
        throw ResolutionException.typeError(
            UNKNOWN_ATTRIBUTE,
            "Import attribute \"%s\" with value \"%s\" is not supported in %s"
                .formatted(given.getKey(), given.getValue(), url));
      }
    }
    if (isJson && attributes.isEmpty()) {
      throw ResolutionException.typeError(
          "ERR_IMPORT_ATTRIBUTE_MISSING",
          "Module \"" + url + "\" needs an import attribute of \"type: json\"");
    } else if (!isJson && !attributes.isEmpty()) {
      throw ResolutionException.typeError(
          "ERR_IMPORT_ATTRIBUTE_TYPE_INCOMPATIBLE",
          "Module \"" + url + "\" is not of type \"json\"");
    }
  }
}
