package org.yoctocfa.syntax.internal.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.SourceType;

/**
 * The modules of a library, which has no driver of its own. Make one on a deep stack.
 *
 * @param entries what a client may load, by a name that tells one from another
 * @param warnings one for each entry that Node could not load either
 */
public record OpenProgram(Modules modules, Map<String, Resolution> entries, List<String> warnings) {
  /**
   * With one entry. A text that uses {@code module} or {@code exports} is read as a file would be.
   */
  public static OpenProgram of(Source source, @Nullable SourceType type) {
    Modules modules = read(source, type);
    if (type == null
        && modules.entry().type() == SourceType.SCRIPT
        && EntryFile.usesCommonJs(modules.entry().tree())) {
      modules = read(source, SourceType.COMMONJS);
    }
    return new OpenProgram(modules, Map.of(modules.entry().filename(), modules.entry()), List.of());
  }

  /** With the entries of the package in a folder. */
  public static OpenProgram ofPackage(Path folder) {
    try {
      return ofPackage(folder, new PackageEntries(folder));
    } catch (ResolutionException badManifest) {
      throw Modules.refusal(badManifest.failure);
    }
  }

  private static OpenProgram ofPackage(Path folder, PackageEntries found) {
    List<Path> declared = found.declared();
    List<Path> undeclared = found.undeclared();
    Path first =
        (declared.isEmpty() ? undeclared : declared)
            .stream()
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(
                    () ->
                        new SourceException(
                            folder + ": its package.json exports no JavaScript file that exists"));
    Source source = Source.read(first);
    Modules modules = read(source, null);
    if (modules.entry().type() == SourceType.SCRIPT) {
      modules = read(source, SourceType.COMMONJS);
    }
    OpenProgram program = new OpenProgram(modules, new LinkedHashMap<>(), new ArrayList<>());
    Set<String> inner = new HashSet<>();
    for (Path file : declared) {
      if (program.add(file) instanceof ModuleFile entry) {
        Modules.closure(entry, Set.of()).forEach(loaded -> inner.add(loaded.filename()));
      }
    }
    for (Path file : undeclared) {
      if (!inner.contains(Packages.real(file).toString()) && !isCommand(file)) {
        program.add(file);
      }
    }
    return program;
  }

  /** The same entries read again, so that models stand for some of the modules that they use. */
  OpenProgram withModels(Map<String, Set<String>> models) {
    ModuleFile first = modules.entry();
    Modules again = new Modules(first.source(), Language.JS, modules.settingsWith(models));
    Map<String, Resolution> same = new LinkedHashMap<>();
    entries.forEach(
        (name, entry) ->
            same.put(
                name,
                first.equals(entry)
                    ? again.entry()
                    : again.resolve(Request.require(name), first.folder())));
    return new OpenProgram(again, same, warnings);
  }

  private static Modules read(Source source, @Nullable SourceType type) {
    return new Modules(source, Language.JS, Modules.Settings.of(type));
  }

  private static boolean isCommand(Path file) {
    try {
      return Source.read(file).text().startsWith("#!");
    } catch (SourceException unreadable) {
      return false;
    }
  }

  private Resolution add(Path file) {
    String name = Packages.real(file).toString();
    Resolution module = modules.resolve(Request.require(name), modules.entry().folder());
    if (module instanceof Resolution.Failure failure) {
      String reason = failure.message().lines().findFirst().orElse("");
      warnings.add(
          (failure.place() == null ? file : failure.place())
              + ": warning: no client can load this entry: "
              + reason);
    } else {
      entries.put(name, module);
    }
    return module;
  }

  /** The entries that were read. */
  public List<ModuleFile> files() {
    List<ModuleFile> files = new ArrayList<>();
    for (Resolution entry : entries.values()) {
      if (entry instanceof ModuleFile file) {
        files.add(file);
      }
    }
    return files;
  }
}
