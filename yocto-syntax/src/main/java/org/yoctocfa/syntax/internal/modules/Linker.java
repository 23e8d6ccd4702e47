package org.yoctocfa.syntax.internal.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Node;

/** Says what each name that an ES module imports or exports stands for. Needs a deep stack. */
public final class Linker {
  /** A variable of a file, a member of one of Node's modules, or without a name a namespace. */
  public record Export(Resolution module, @Nullable String name) {
    boolean isSame(Export other) {
      return module.equals(other.module) && Objects.equals(name, other.name);
    }
  }

  private static final Export AMBIGUOUS = new Export(new Resolution.BuiltIn(""), null);

  /** What keeps a graph of modules from running, and the import that meets it. */
  public record Fault(Resolution cause, Request request, Place place) {}

  private final Map<Resolution, Set<String>> listedNames = new HashMap<>();
  private final Map<ModuleFile, Optional<Fault>> linkFaults = new HashMap<>();

  /** What an import stands for; null if it does not link. */
  public @Nullable Export imported(ModuleFile file, ModuleEntries.Imported imported) {
    Export export = follow(file, imported, new HashMap<>());
    return export == null || export.isSame(AMBIGUOUS) ? null : export;
  }

  /** The exports of a module's namespace, by name. */
  public SortedMap<String, Export> namespace(Resolution module) {
    Set<String> names = new HashSet<>();
    for (Resolution other : starred(module)) {
      if (other instanceof ModuleFile file && file.tree().module()) {
        names.addAll(file.entries().localExports().keySet());
        names.addAll(file.entries().indirectExports().keySet());
      } else {
        names.addAll(listedNames(other));
      }
    }
    SortedMap<String, Export> exports = new TreeMap<>();
    for (String name : names) {
      Export export = resolve(module, name, new HashMap<>());
      if (export != null && !export.isSame(AMBIGUOUS)) {
        exports.put(name, export);
      }
    }
    return exports;
  }

  /** A module, and all that it reaches by {@code export *}. */
  private static List<Resolution> starred(Resolution start) {
    List<Resolution> modules = new ArrayList<>(List.of(start));
    Set<Resolution> seen = new HashSet<>(modules);
    for (int i = 0; i < modules.size(); i++) {
      if (modules.get(i) instanceof ModuleFile file) {
        for (Node.ModuleRequest from : file.entries().starExports()) {
          if (seen.add(file.imported(from))) {
            modules.add(file.imported(from));
          }
        }
      }
    }
    return modules;
  }

  /** The exports of a module that is no ES module. */
  public Set<String> listedNames(Resolution module) {
    Set<String> names = listedNames.get(module);
    if (names == null) {
      if (module instanceof Resolution.BuiltIn builtIn) {
        names = builtIn.modelled() == null ? BuiltInModules.exports(builtIn) : builtIn.modelled();
      } else {
        names = module instanceof ModuleFile file ? CommonJsExports.of(file) : Set.of();
      }
      listedNames.put(module, names);
    }
    return names;
  }

  /** The first thing that keeps a module and its imports from being loaded and linked, if any. */
  public @Nullable Fault fault(ModuleFile root) {
    List<ModuleFile> files = new ArrayList<>();
    Fault fault = loadFault(root, new HashSet<>(), files);
    for (int i = 0; i < files.size() && fault == null; i++) {
      ModuleFile file = files.get(i);
      Optional<Fault> own = linkFaults.get(file);
      if (own == null) {
        own = Optional.ofNullable(linkFault(file));
        linkFaults.put(file, own);
      }
      fault = own.orElse(null);
    }
    return fault;
  }

  /** Lists the files, each after its imports. */
  private static @Nullable Fault loadFault(
      ModuleFile file, Set<ModuleFile> seen, List<ModuleFile> files) {
    if (!seen.add(file)) {
      return null;
    }
    for (Node.ModuleRequest from : file.entries().requested()) {
      Resolution module = file.imported(from);
      if (module instanceof ModuleFile other) {
        Fault fault = loadFault(other, seen, files);
        if (fault != null) {
          return fault;
        }
      } else if (!(module instanceof Resolution.BuiltIn) && !hasUnknownAttribute(module)) {
        return new Fault(module, Request.of(from), from.place());
      }
    }
    files.add(file);
    return null;
  }

  /** The standard makes this a fault of the importer's text, so it ranks with those of linking. */
  private static boolean hasUnknownAttribute(Resolution module) {
    return module instanceof Resolution.Failure failure
        && failure.code().equals(ImportResolver.UNKNOWN_ATTRIBUTE);
  }

  private @Nullable Fault linkFault(ModuleFile file) {
    for (Node.ModuleRequest from : file.entries().requested()) {
      if (hasUnknownAttribute(file.imported(from))) {
        return new Fault(file.imported(from), Request.of(from), from.place());
      }
    }
    List<ModuleEntries.Imported> wanted = new ArrayList<>(file.entries().imports().values());
    wanted.addAll(file.entries().indirectExports().values());
    for (ModuleEntries.Imported imported : wanted) {
      Export export = follow(file, imported, new HashMap<>());
      if (export == null || export.isSame(AMBIGUOUS)) {
        String fault =
            export == null
                ? "does not provide an export named"
                : "has conflicting star exports for";
        String message =
            "The requested module '%s' %s '%s'"
                .formatted(imported.from().specifier(), fault, imported.name());
        if (file.imported(imported.from()) instanceof ModuleFile other && !other.tree().module()) {
          message += ". It is no ES module, so import its default export";
        }
        return new Fault(
            new Resolution.Failure("SyntaxError", "", message, null),
            Request.of(imported.from()),
            imported.place());
      }
    }
    return null;
  }

  private @Nullable Export follow(
      ModuleFile file, ModuleEntries.Imported imported, Map<ModuleFile, Set<String>> asked) {
    Resolution module = file.imported(imported.from());
    String name = imported.name();
    if (name != null) {
      return resolve(module, name, asked);
    }
    boolean exists = module instanceof ModuleFile || module instanceof Resolution.BuiltIn;
    return exists ? new Export(module, null) : null;
  }

  /** The standard's ResolveExport. */
  private @Nullable Export resolve(
      Resolution module, String name, Map<ModuleFile, Set<String>> asked) {
    if (!(module instanceof ModuleFile file && file.tree().module())) {
      boolean exists = module instanceof ModuleFile || module instanceof Resolution.BuiltIn;
      // A model may compute its exports.
      boolean anyName = module instanceof Resolution.BuiltIn model && model.modelled() != null;
      return exists && (anyName || name.equals("default") || listedNames(module).contains(name))
          ? new Export(module, name)
          : null;
    }
    String local = file.entries().localExports().get(name);
    if (local != null) {
      return new Export(file, local);
    }
    asked.putIfAbsent(file, new HashSet<>());
    if (!Objects.requireNonNull(asked.get(file)).add(name)) {
      return null;
    }
    ModuleEntries.Imported indirect = file.entries().indirectExports().get(name);
    if (indirect != null) {
      return follow(file, indirect, asked);
    }
    return name.equals("default") ? null : resolveStars(file, name, asked);
  }

  private @Nullable Export resolveStars(
      ModuleFile file, String name, Map<ModuleFile, Set<String>> asked) {
    Export found = null;
    for (Node.ModuleRequest from : file.entries().starExports()) {
      Export export = resolve(file.imported(from), name, asked);
      if (export != null
          && (export.isSame(AMBIGUOUS) || (found != null && !export.isSame(found)))) {
        return AMBIGUOUS;
      }
      found = export == null ? found : export;
    }
    return found;
  }
}
