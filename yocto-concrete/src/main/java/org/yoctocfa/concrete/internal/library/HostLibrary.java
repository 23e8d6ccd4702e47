package org.yoctocfa.concrete.internal.library;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.modules.Modules;
import org.yoctocfa.syntax.internal.modules.Resolution;
import org.yoctocfa.syntax.internal.printer.Printer;

/**
 * A library with a user's model of one thing that the host provides: a function, a module, or a
 * member of either a global or one of Node's modules. It does not change once it is made.
 */
public final class HostLibrary implements Library {
  private static final String GLOBAL = "globalThis";

  private final Library base;
  private final Map<String, Builtin> named = new HashMap<>();
  private final Map<Builtin, Map<String, Builtin.Property>> members = new IdentityHashMap<>();
  private final Map<String, Set<String>> modules;

  private HostLibrary(Library base) {
    this.base = base;
    this.modules = new LinkedHashMap<>(base.modelledModules());
  }

  /**
   * The library with one more function, in place of anything of that name.
   *
   * @throws SourceException if the text is no function, or a name stands for nothing
   */
  public static Library withFunction(Library base, String name, String text) {
    HostLibrary library = new HostLibrary(base);
    CoreFunction code = ModelCode.function(name, text);
    String own = name.substring(name.lastIndexOf('.') + 1);
    Builtin function = library.function(name, own, code);
    List<String> path = library.pathOf(name.contains(".") ? name : GLOBAL + "." + name);
    if (path == null) {
      throw new SourceException(
          "%s: %s is neither a global nor one of Node's modules. For a new global, write globalThis.%s; for a package, write a HostModule"
              .formatted(name, name.substring(0, name.indexOf('.')), name));
    }
    library.put(
        name, path, new Builtin.Property(function, null, null, true, name.contains("."), true));
    ModelCode.requireKnownNames(code, library);
    return library;
  }

  /**
   * The library with a module, or a member, whose value a function body gives when first needed.
   *
   * @throws SourceException if the text is no such body, or a name stands for nothing
   */
  public static Library withModule(Library base, String name, String text) {
    HostLibrary library = new HostLibrary(base);
    List<String> path = name.contains(".") ? library.pathOf(name) : null;
    String key = path == null ? Modules.modelName(name) : name;
    ModelCode.Body body = ModelCode.body(name, text);
    String loaderName = Resolution.BuiltIn.loaderOf(key);
    library.function(loaderName + " body", "", body.code());
    library.named.put(loaderName + " state", new ModelObject(name, null));
    CoreFunction load = ModelCode.loader(loaderName, body);
    Builtin loader = library.function(loaderName, "", load);
    if (path == null) {
      library.modules.put(key, body.exports());
    } else {
      String define =
          "function (value) { $defineValue(toObject(this), %s, value, true, true, true); }";
      String setterName = "set " + name;
      CoreFunction set =
          ModelCode.function(
              setterName, define.formatted(Printer.quoted(path.get(path.size() - 1))));
      Builtin setter = library.function(setterName, "", set);
      library.put(name, path, new Builtin.Property(null, loader, setter, false, true, true));
    }
    ModelCode.requireKnownNames(body.code(), library);
    ModelCode.requireKnownNames(load, library);
    return library;
  }

  private Builtin function(String name, String ownName, CoreFunction code) {
    Builtin function = new ModelObject(name, base.intrinsic("Function.prototype"), ownName, code);
    named.put(name, function);
    return function;
  }

  /** The intrinsic that a dotted name starts from, and then its keys; null if there is none. */
  private @Nullable List<String> pathOf(String name) {
    String[] parts = name.split("\\.", -1);
    String root = parts[0];
    if (Modules.isBuiltIn(root)) {
      parts[0] = new Resolution.BuiltIn(Modules.modelName(root)).intrinsic();
    } else if (!root.equals(GLOBAL)) {
      return property(intrinsic(GLOBAL), root) == null ? null : pathOf(GLOBAL + "." + name);
    }
    if (List.of(parts).contains("")) {
      throw new SourceException(name + ": a part of the name is empty");
    }
    return List.of(parts);
  }

  /** Objects that are missing on the way are made. */
  private void put(String name, List<String> path, Builtin.Property property) {
    Builtin owner = intrinsic(path.get(0));
    for (String key : path.subList(1, path.size() - 1)) {
      Builtin.Property found = property(owner, key);
      if (found == null) {
        Builtin made = new ModelObject(key, intrinsic("Object.prototype"));
        put(owner, key, new Builtin.Property(made, null, null, true, false, true));
        owner = made;
      } else if (found.value() instanceof Builtin next && !next.isSymbol()) {
        owner = next;
      } else {
        throw new SourceException(
            name + ": " + key + " is no object that is known beforehand, so model it as a whole");
      }
    }
    put(owner, path.get(path.size() - 1), property);
  }

  private void put(Builtin owner, String key, Builtin.Property property) {
    Builtin.Property old = base.property(owner, key);
    members
        .computeIfAbsent(owner, unused -> new LinkedHashMap<>())
        .put(
            key,
            new Builtin.Property(
                property.value(),
                property.getter(),
                property.setter(),
                property.writable(),
                old == null ? property.enumerable() : old.enumerable(),
                true));
  }

  @Override
  public Builtin intrinsic(String wanted) {
    // A model must not take the place of something that the built-ins themselves use.
    try {
      return base.intrinsic(wanted);
    } catch (NoSuchElementException e) {
      Builtin own = named.get(wanted);
      if (own == null) {
        throw e;
      }
      return own;
    }
  }

  @Override
  public NativeFunction nativeFunction(String wanted) {
    return base.nativeFunction(wanted);
  }

  @Override
  public List<Object> keys(Builtin owner) {
    Set<Object> keys = new LinkedHashSet<>(base.keys(owner));
    keys.addAll(members.getOrDefault(owner, Map.of()).keySet());
    return List.copyOf(keys);
  }

  @Override
  public Builtin.@Nullable Property property(Builtin owner, Object key) {
    Builtin.Property own = members.getOrDefault(owner, Map.of()).get(key);
    return own != null ? own : base.property(owner, key);
  }

  @Override
  public Map<String, Set<String>> modelledModules() {
    return modules;
  }
}
