package org.yoctocfa.concrete.internal.library;

import java.util.List;
import java.util.Objects;
import java.util.Set;

/** All that Node has. What no model declares is taken from here, as unknown code. */
final class NodeSurface {
  /** Nearly every program loads these, so they list their unmodelled members themselves. */
  private static final Set<String> COMPLETE =
      Set.of(
          ("globalThis console Object Function Symbol Array String Number Boolean Math JSON RegExp"
                  + " Map Set Error TypeError RangeError ReferenceError SyntaxError")
              .split(" "));

  static final List<String> FILES = List.of("absent.js", "node.js");

  private final Loader library;
  private final Declarations listed = new Declarations();

  NodeSurface(Loader library) {
    this.library = library;
  }

  boolean has(String name) {
    return listed.findIn(FILES, name) != null;
  }

  Declared stub(String name) {
    return new DeclarationReader(library, name, Objects.requireNonNull(listed.findIn(FILES, name)))
        .read();
  }

  /** Gives a model the members that it neither declares nor inherits, from Node's namesake. */
  Declared complete(Declared model, String name) {
    if (mayLackMembers(name) && has(name)) {
      Declared stub = stub(name);
      for (Object key : stub.keys()) {
        if (!provides(model, key)) {
          model.copy(key, stub);
        }
      }
    }
    return model;
  }

  private boolean mayLackMembers(String name) {
    String root = name.replace(".prototype", "");
    return root.startsWith("node:")
        || (!COMPLETE.contains(root) && ((Declared) library.intrinsic("globalThis")).has(root));
  }

  private static boolean provides(Declared model, Object key) {
    for (Builtin holder = model; holder != null; holder = holder.prototype()) {
      if (holder.name().equals("Object.prototype") || holder.name().equals("Function.prototype")) {
        return false;
      } else if (((Declared) holder).has(key)) {
        return true;
      }
    }
    return false;
  }
}
