package org.yoctocfa.syntax.internal.modules;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.SourceType;
import org.yoctocfa.syntax.internal.parser.Parser;
import org.yoctocfa.syntax.internal.tree.Node;

/**
 * Finds and parses the files of one program, each once: at first those that the entry's text leads
 * to, and later those that it computes the names of.
 */
public final class Modules {
  /**
   * What a program's surroundings say about its modules.
   *
   * @param entryType null to decide as the documentation says
   * @param undeclaredType of a file that neither its extension nor its package gives a type; null
   *     to go by its syntax
   * @param folder where the requests of an entry that is no file start from
   * @param models by {@link #modelName}, the modules that models stand for, with their exports
   */
  public record Settings(
      @Nullable SourceType entryType,
      @Nullable SourceType undeclaredType,
      Path folder,
      Map<String, String> environment,
      Map<String, Set<String>> models) {
    public Settings(
        @Nullable SourceType entryType,
        @Nullable SourceType undeclaredType,
        Path folder,
        Map<String, String> environment) {
      this(entryType, undeclaredType, folder, environment, Map.of());
    }

    public static Settings of(@Nullable SourceType entryType) {
      return new Settings(entryType, null, Path.of(""), System.getenv());
    }
  }

  private final Settings settings;
  private final Packages packages = new Packages();
  private final Map<String, Resolution> loaded = new LinkedHashMap<>();
  private final Deque<ModuleFile> unexplored = new ArrayDeque<>();
  private final ModuleFile entry;
  private @Nullable ImportResolver imports;
  private @Nullable RequireResolver requires;

  /** Call it on a deep stack. */
  public Modules(Source source, Language language, Settings settings) {
    this.settings = settings;
    if (language != Language.JS) {
      entry =
          new ModuleFile(
              source,
              Parser.parse(source, language),
              SourceType.SCRIPT,
              ModuleFile.Origin.text(settings.folder()));
      return;
    }
    try {
      entry = EntryFile.parse(source, settings, packages);
    } catch (ResolutionException badManifest) {
      throw refusal(badManifest.failure);
    }
    if (entry.type() != SourceType.SCRIPT && entry.isFile()) {
      loaded.put(entry.filename(), entry);
    }
    unexplored.add(entry);
    explore();
  }

  static SourceException refusal(Resolution.Failure failure) {
    Place place = failure.place();
    return place == null
        ? new SourceException(failure.message())
        : new SourceException(place, failure.message());
  }

  /** The settings under which a text that is no file is read as the entry was. */
  public Settings settingsOfEntry() {
    return new Settings(
        entry.type(),
        settings.undeclaredType(),
        entry.folder(),
        settings.environment(),
        settings.models());
  }

  /** The same settings as this program's, with models in the place of some modules. */
  Settings settingsWith(Map<String, Set<String>> models) {
    return new Settings(
        settings.entryType(),
        settings.undeclaredType(),
        settings.folder(),
        settings.environment(),
        models);
  }

  /** What a model is listed under: {@code dns} and {@code node:dns} are one module. */
  public static String modelName(String specifier) {
    return BuiltInModules.find(specifier) instanceof Resolution.BuiltIn builtIn
        ? builtIn.name()
        : specifier;
  }

  public ModuleFile entry() {
    return entry;
  }

  /** The files that have been read so far, by any run or analysis. */
  public synchronized List<ModuleFile> loadedFiles() {
    List<ModuleFile> files = new ArrayList<>();
    for (Resolution module : loaded.values()) {
      if (module instanceof ModuleFile file) {
        files.add(file);
      }
    }
    return files;
  }

  /** A file, then those that its text leads to, breadth first, but for those already known. */
  public static List<ModuleFile> closure(ModuleFile start, Set<ModuleFile> known) {
    Set<ModuleFile> seen = new HashSet<>(known);
    List<ModuleFile> files = new ArrayList<>(seen.add(start) ? List.of(start) : List.of());
    for (int i = 0; i < files.size(); i++) {
      for (Resolution resolution : files.get(i).requests().values()) {
        if (resolution instanceof ModuleFile file && seen.add(file)) {
          files.add(file);
        }
      }
    }
    return files;
  }

  /** What a request comes to, with all that it leads to loaded. Call it on a deep stack. */
  public synchronized Resolution resolve(Request request, Path folder) {
    Resolution resolution = load(request, folder);
    explore();
    return resolution;
  }

  /**
   * What {@code require.resolve} or {@code import.meta.resolve} gives: a String, or else a {@link
   * Resolution.Failure}. It reads no module.
   */
  public synchronized Object locate(Request request, String folder) {
    String specifier = request.specifier();
    String scheme = FileUrls.scheme(specifier);
    if (request.isImport() && !scheme.isEmpty() && !scheme.equals("file:")) {
      return specifier;
    }
    try {
      Location location = find(request, Path.of(folder).toAbsolutePath());
      Path file = location.file();
      if (file != null) {
        String slash = specifier.endsWith("/") ? "/" : "";
        return request.isImport() ? FileUrls.of(file) + slash + location.suffix() : file.toString();
      } else if (location.otherwise() instanceof Resolution.Failure) {
        return RequireResolver.notFound(specifier).failure;
      }
      return request.isImport() ? "node:" + specifier : specifier;
    } catch (ResolutionException e) {
      return e.failure;
    } catch (InvalidPathException e) {
      return RequireResolver.notFound(specifier).failure;
    }
  }

  public static boolean isBuiltIn(String specifier) {
    return BuiltInModules.find(specifier) instanceof Resolution.BuiltIn;
  }

  /** The folders in which {@code require} looks for a package, as in {@code module.paths}. */
  public static List<Path> searchFolders(Path from) {
    return Packages.foldersAbove(from);
  }

  /** The folder that {@code createRequire} starts from; null unless the name is absolute. */
  public static @Nullable Path folderOf(String pathOrUrl) {
    try {
      Path path =
          FileUrls.scheme(pathOrUrl).equals("file:")
              ? FileUrls.resolve(Path.of("/"), pathOrUrl)
              : Path.of(pathOrUrl);
      Path folder = pathOrUrl.endsWith("/") ? path : path.getParent();
      return path.isAbsolute() ? folder : null;
    } catch (ResolutionException | InvalidPathException e) {
      return null;
    }
  }

  /** The package that a specifier names; empty for a path, a URL or a {@code #name}. */
  public static String packageOf(String specifier) {
    String name = Packages.nameIn(specifier);
    return name.matches("(@[\\w.~-]+/)?\\w[\\w.~-]*") ? name : "";
  }

  private void explore() {
    while (!unexplored.isEmpty()) {
      ModuleFile file = unexplored.remove();
      Set<Request> requests = new LinkedHashSet<>();
      for (Node.ModuleRequest from : file.entries().requested()) {
        requests.add(Request.of(from));
      }
      requests.addAll(file.mentions().requests());
      for (Request request : requests) {
        file.add(request, load(request, file.folder()));
      }
    }
  }

  private Location find(Request request, Path folder) {
    if (imports == null || requires == null) {
      imports = new ImportResolver(packages);
      requires = new RequireResolver(packages, imports, settings.environment());
    }
    try {
      return request.isImport()
          ? imports.resolve(request.specifier(), folder)
          : requires.resolve(request.specifier(), folder);
    } catch (InvalidPathException e) {
      throw ResolutionException.error(
          request.isImport() ? ImportResolver.NOT_FOUND : RequireResolver.NOT_FOUND,
          "Cannot find module '" + request.specifier() + "'");
    }
  }

  private Resolution load(Request request, Path folder) {
    String name = settings.models().isEmpty() ? "" : modelName(request.specifier());
    if (settings.models().containsKey(name)) {
      return new Resolution.BuiltIn(name, settings.models().get(name));
    }
    try {
      if (request.isImport() && request.specifier().startsWith("data:")) {
        return loadData(request);
      }
      Location location = find(request, folder);
      Path real = location.file();
      if (real == null) {
        ImportResolver.checkAttributes(request.specifier(), false, request.attributes());
        return Objects.requireNonNull(location.otherwise());
      } else if (request.isImport()) {
        ImportResolver.check(real, request.attributes());
      }
      String key = real + location.suffix();
      Resolution module = loaded.get(key);
      return module != null ? module : register(key, read(real, location.suffix(), request));
    } catch (ResolutionException e) {
      return e.failure;
    }
  }

  private Resolution register(String key, Resolution module) {
    loaded.put(key, module);
    if (module instanceof ModuleFile file) {
      unexplored.add(file);
    }
    return module;
  }

  private Resolution read(Path real, String suffix, Request request) {
    String extension = Packages.extension(real);
    Path path = named(real);
    if (List.of(".node", ".ts", ".mts", ".cts").contains(extension)) {
      String feature = extension.equals(".node") ? "native addons" : "TypeScript";
      return new Resolution.Unsupported(
          new SourceException(path + ": Unsupported feature: " + feature));
    }
    try {
      boolean isJson = extension.equals(".json");
      SourceType type =
          isJson ? SourceType.COMMONJS : packages.declaredType(real, request.isImport());
      type = type == null ? settings.undeclaredType() : type;
      Source source = Source.read(path);
      // A query or a fragment makes a module of its own, with places of its own.
      source = suffix.isEmpty() ? source : source.named(source.name() + suffix);
      Node.Script tree;
      if (isJson) {
        tree = JsonModule.module(source);
      } else {
        tree =
            type == null ? Parser.parseCommonJsOrEsModule(source) : EntryFile.parseAs(source, type);
      }
      return new ModuleFile(
          source, tree, EntryFile.typeOf(tree), ModuleFile.Origin.file(real, suffix));
    } catch (SourceException e) {
      return Resolution.Failure.of(e);
    }
  }

  /** A {@code data:} URL holds the text of its module. */
  private Resolution loadData(Request request) {
    String url = request.specifier();
    String head = url.substring(0, Math.max(0, url.indexOf(',')));
    boolean isJson = head.startsWith("data:application/json");
    if (!isJson && !head.matches("data:(text|application)/javascript(;.*)?")) {
      throw new ResolutionException(
          new Resolution.Failure(
              "RangeError", "ERR_UNKNOWN_MODULE_FORMAT", "Unknown module format for " + url, null));
    }
    ImportResolver.checkAttributes(url, isJson, request.attributes());
    Resolution module = loaded.get(url);
    if (module != null) {
      return module;
    }
    String text = FileUrls.decode(url.substring(head.length() + 1));
    try {
      if (head.endsWith(";base64")) {
        text = new String(Base64.getMimeDecoder().decode(text), StandardCharsets.UTF_8);
      }
    } catch (IllegalArgumentException e) {
      throw ResolutionException.typeError("ERR_INVALID_URL", "Invalid URL");
    }
    try {
      Source source = Source.of(url, text);
      Node.Script tree = isJson ? JsonModule.module(source) : Parser.parseEsModule(source);
      return register(
          url,
          new ModuleFile(
              source, tree, EntryFile.typeOf(tree), ModuleFile.Origin.text(settings.folder())));
    } catch (SourceException e) {
      return Resolution.Failure.of(e);
    }
  }

  /** Files are named as the entry is: from the current folder, or absolutely. */
  private Path named(Path real) {
    Optional<Path> path = entry.source().path();
    if (path.isPresent() && path.get().isAbsolute()) {
      return real;
    }
    Path here = Packages.real(Path.of(""));
    return Objects.equals(here.getRoot(), real.getRoot()) ? here.relativize(real) : real;
  }
}
