package org.yoctocfa.syntax.internal.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.SourceException;

/** Node's algorithm for finding the file that a specifier names. */
final class Resolver {
  private static final String BUILT_INS =
      " assert assert/strict async_hooks buffer child_process cluster console constants crypto"
          + " dgram diagnostics_channel dns dns/promises domain events fs fs/promises http http2"
          + " https inspector inspector/promises module net os path path/posix path/win32"
          + " perf_hooks process punycode querystring readline readline/promises repl stream"
          + " stream/consumers stream/promises stream/web string_decoder sys timers timers/promises"
          + " tls trace_events tty url util util/types v8 vm wasi worker_threads zlib ";
  private static final List<String> EXTENSIONS = List.of(".js", ".json", ".node");

  private final Map<Path, Optional<Manifest>> manifests = new HashMap<>();

  /** A file, or else what the specifier comes to. */
  record Target(@Nullable Path file, @Nullable Resolution otherwise) {
    static Target of(@Nullable Path file, String specifier) {
      return file == null
          ? failure("MODULE_NOT_FOUND", "Cannot find module '" + specifier + "'")
          : new Target(file, null);
    }

    static Target failure(String code, String message) {
      return new Target(null, new Resolution.NotFound(code, message));
    }
  }

  Target resolve(String specifier, Path folder) {
    boolean prefixed = specifier.startsWith("node:");
    String name = prefixed ? specifier.substring("node:".length()) : specifier;
    if (!name.contains(" ") && BUILT_INS.contains(" " + name + " ")) {
      return new Target(null, new Resolution.BuiltIn(name));
    }
    if (prefixed) {
      return new Target(null, new Resolution.Unusable(new SourceException("not a known module")));
    }
    try {
      String asFolder = specifier + "/";
      if (specifier.isEmpty()) {
        return Target.of(null, specifier);
      } else if (asFolder.startsWith("./")
          || asFolder.startsWith("../")
          || Path.of(specifier).isAbsolute()) {
        return Target.of(fileOrFolder(folder, specifier), specifier);
      }
      return specifier.startsWith("#") ? imported(specifier, folder) : inPackage(specifier, folder);
    } catch (InvalidPathException e) {
      return Target.of(null, specifier);
    }
  }

  /** What running or requiring a package's folder loads. */
  @Nullable Path entryOf(Path folder) {
    try {
      Path main = folder(folder);
      Manifest manifest = manifest(folder);
      return main != null || manifest == null ? main : exported(manifest, ".", ".").file();
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private Target inPackage(String specifier, Path from) {
    int slash = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
    String name = slash < 0 ? specifier : specifier.substring(0, slash);
    String subpath = "." + specifier.substring(name.length());
    Manifest own = enclosing(from);
    if (own != null && own.hasExports() && name.equals(own.text("name"))) {
      return exported(own, subpath, specifier);
    }
    for (Path folder = from; folder != null; folder = folder.getParent()) {
      Path packages = folder.resolve("node_modules");
      if (folder.endsWith("node_modules") || !Files.isDirectory(packages)) {
        continue;
      }
      Manifest manifest = manifest(packages.resolve(name));
      if (manifest != null && manifest.hasExports()) {
        return exported(manifest, subpath, specifier);
      }
      Path file = fileOrFolder(packages, specifier);
      if (file != null) {
        return Target.of(file, specifier);
      }
    }
    return Target.of(null, specifier);
  }

  private static Target exported(Manifest manifest, String subpath, String specifier) {
    String target = manifest.exported(subpath);
    if (target == null) {
      return Target.failure(
          "ERR_PACKAGE_PATH_NOT_EXPORTED",
          "Package subpath '" + subpath + "' is not defined by \"exports\" in " + manifest.file());
    }
    return inside(manifest, target, specifier);
  }

  private Target imported(String specifier, Path from) {
    Manifest manifest = enclosing(from);
    String target = manifest == null ? null : manifest.imported(specifier);
    if (manifest == null || target == null) {
      return Target.failure(
          "ERR_PACKAGE_IMPORT_NOT_DEFINED",
          "Package import specifier \"" + specifier + "\" is not defined");
    }
    boolean bare = !target.startsWith(".") && !target.startsWith("/") && !target.startsWith("#");
    return bare ? resolve(target, manifest.folder()) : inside(manifest, target, specifier);
  }

  /** A target of {@code exports} or {@code imports} is exact, and may not leave its package. */
  private static Target inside(Manifest manifest, String target, String specifier) {
    if (!target.startsWith("./") || (target + "/").contains("/../")) {
      return Target.failure(
          "ERR_INVALID_PACKAGE_TARGET", "Invalid target \"" + target + "\" in " + manifest.file());
    }
    Path file = manifest.folder().resolve(target).normalize();
    return Target.of(Files.isRegularFile(file) ? file : null, specifier);
  }

  private @Nullable Path fileOrFolder(Path base, String specifier) {
    Path path = base.resolve(specifier).normalize();
    String rooted = "/" + specifier;
    Path file =
        rooted.endsWith("/") || rooted.endsWith("/.") || rooted.endsWith("/..") ? null : file(path);
    return file != null ? file : folder(path);
  }

  private @Nullable Path folder(Path folder) {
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

  private static @Nullable Path file(Path path) {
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

  private @Nullable Manifest enclosing(Path from) {
    for (Path folder = from;
        folder != null && !folder.endsWith("node_modules");
        folder = folder.getParent()) {
      Manifest manifest = manifest(folder);
      if (manifest != null) {
        return manifest;
      }
    }
    return null;
  }

  private @Nullable Manifest manifest(Path folder) {
    return manifests.computeIfAbsent(folder, Manifest::in).orElse(null);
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
