package org.yoctocfa.concrete.internal.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.Declared.Member;
import org.yoctocfa.concrete.internal.library.Stubs.Word;

/**
 * All that Node has. Whatever no model declares is taken from here, as unknown code.
 *
 * <p>{@code src/build/list-node.js} writes the list. Each line has the path of one object, and then
 * either {@code =path}, for another name of an object, or these words: the signature if it is a
 * function, its members as {@link Stubs} describes them, and {@code <path} for an unusual
 * prototype.
 */
final class NodeSurface {
  static final String FILE = "node22.txt";

  private record Entry(@Nullable String signature, List<Word> members, @Nullable String parent) {}

  final Stubs stubs;
  private final ResourceLibrary library;
  private final Map<String, Builtin> objects = new HashMap<>();
  private @Nullable Index list;

  NodeSurface(ResourceLibrary library) {
    this.library = library;
    this.stubs = new Stubs(library, this);
  }

  boolean has(String path) {
    return line(path) != null;
  }

  private @Nullable String line(String path) {
    list = list == null ? new Index(FILE) : list;
    return list.get(path);
  }

  /** The path under which an object is described. */
  private String canonical(String path) {
    String line = Objects.requireNonNull(line(path), path);
    return line.startsWith("=") ? line.substring(1) : path;
  }

  private Entry entry(String path) {
    String signature = null;
    String parent = null;
    List<Word> members = new ArrayList<>();
    for (String word : Objects.requireNonNull(line(canonical(path))).split(" ")) {
      if (word.startsWith("(")) {
        signature = word;
      } else if (word.startsWith("<")) {
        parent = word.substring(1);
      } else if (!word.isEmpty()) {
        members.add(Word.of(word));
      }
    }
    return new Entry(signature, members, parent);
  }

  /** The own members that the list gives an object. */
  List<Word> members(String path) {
    return entry(path).members;
  }

  /** What a listed path leads to: a model if there is one, and else a stub. */
  Builtin object(String path) {
    int dot = path.lastIndexOf('.');
    if (dot < 0) {
      return library.intrinsic(path);
    }
    String key = path.substring(dot + 1);
    return !key.equals("__proto__")
            && ((Declared) object(path.substring(0, dot))).declared(key) instanceof Builtin model
        ? model
        : stub(path);
  }

  /** The object of a listed path that has no model under that path. */
  Builtin stub(String path) {
    if (!canonical(path).equals(path)) {
      return object(canonical(path));
    }
    Builtin known = objects.get(path);
    if (known != null) {
      return known;
    }
    Entry entry = entry(path);
    Declared stub = new Declared(library, path);
    if (entry.parent != null) {
      stub.setPrototype(entry.parent.equals("null") ? null : stubs.listed(entry.parent));
    }
    if (entry.signature != null) {
      String ownName = path.substring(Math.max(path.lastIndexOf('.'), path.indexOf(':')) + 1);
      Stubs.makeFunction(stub, ownName, entry.signature);
    }
    objects.put(path, stub);
    return stub;
  }

  boolean isStub(Declared object) {
    return objects.get(object.name()) == object;
  }

  /** The members of Node's object at a path that a model, or a stub, has yet to get. */
  Map<Object, Member> gaps(Declared object, String path) {
    // An object such as `cluster` must not run a modelled ancestor's methods on state that it
    // lacks.
    boolean shadows = isStub(object) && entry(path).signature == null && !isPrototype(path);
    boolean ownOnly = isStub(object) && !shadows;
    Map<Object, Member> gaps = new LinkedHashMap<>();
    for (String holder = canonical(path); holder != null; ) {
      Entry entry = entry(holder);
      boolean own = holder.equals(canonical(path));
      for (Word word : entry.members) {
        Object key = stubs.key(word);
        if (key == null || gaps.containsKey(key) || (!own && isLink(word))) {
          continue;
        }
        // A static method that hides its parent's, as `Duplex.from` does, is another function.
        boolean mustBeOwn =
            isLink(word) || (own && entry.signature != null && key instanceof String);
        if (isStub(object) ? !object.declares(key) : lacks(object, key, mustBeOwn)) {
          gaps.put(key, stubs.member(holder, word));
        }
      }
      holder = ownOnly || "null".equals(entry.parent) ? null : entry.parent;
    }
    return gaps;
  }

  private static boolean isPrototype(String path) {
    return path.endsWith(".prototype") || path.endsWith(".__proto__");
  }

  /** Whether it ties a constructor to its prototype, and so is not to be inherited. */
  private static boolean isLink(Word word) {
    return word.key().equals("constructor") || word.key().equals("prototype");
  }

  /** What every object or function inherits does not stand in for a member of Node's. */
  private static boolean lacks(Declared model, Object key, boolean ownOnly) {
    for (Builtin holder = model.prototype();
        holder != null && !ownOnly;
        holder = holder.prototype()) {
      if (holder.name().equals("Object.prototype") || holder.name().equals("Function.prototype")) {
        break;
      } else if (((Declared) holder).has(key)) {
        return false;
      }
    }
    return !model.declares(key);
  }
}
