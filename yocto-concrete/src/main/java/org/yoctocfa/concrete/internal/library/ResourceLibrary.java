package org.yoctocfa.concrete.internal.library;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.yoctocfa.syntax.Place;

/**
 * The library that the resource files declare. Its lock guards all that is loaded on demand.
 *
 * <p>To add built-ins, put a {@code .js} file anywhere under this package's resource folder, in the
 * format that {@link DeclarationFinder} describes. All files share one space of names, and a
 * constructor stands in the same file as its prototype. The file works at once. {@code IndexTest}
 * then brings the {@link Index} up to date, which spares a program the search through all the
 * files, and gives a model the members that it leaves out, as unknown code.
 */
public final class ResourceLibrary implements Library {
  private final Function<String, NativeFunction> natives;
  private final DeclarationFinder declarations = new DeclarationFinder();
  private final NodeSurface surface = new NodeSurface(this);
  private final Map<String, Builtin> named = new HashMap<>();

  public ResourceLibrary(Function<String, NativeFunction> natives) {
    this.natives = natives;
  }

  @Override
  public synchronized Builtin intrinsic(String name) {
    Builtin builtin = named.get(name);
    if (builtin == null) {
      builtin = resolve(name);
      named.put(name, builtin);
    }
    return builtin;
  }

  @Override
  public NativeFunction nativeFunction(String name) {
    return natives.apply(name);
  }

  boolean declares(String name) {
    return declarations.findIndexed(name) != null;
  }

  NodeSurface surface() {
    return surface;
  }

  /** The members that an object gets from Node's list. */
  Map<Object, Declared.Member> gaps(Declared object) {
    String path =
        surface.isStub(object)
            ? object.name()
            : declarations.index().get(Index.INCOMPLETE + object.name());
    return path == null ? Map.of() : surface.gaps(object, path);
  }

  /** Only the prototypes have a declaration of their own and a dot in their name. */
  private Builtin resolve(String name) {
    int cut = name.endsWith("]") ? name.lastIndexOf('[') : name.lastIndexOf('.');
    if (cut < 0 || name.endsWith(".prototype")) {
      Place declaration = declarations.findIndexed(name);
      // Files in a folder may be newer than the index, and a new model must replace its stub.
      if (declaration == null && !(surface.has(name) && Resources.inJar())) {
        declaration = declarations.find(name);
      }
      if (declaration != null) {
        List<String> names = DeclarationFinder.namesOf(declaration);
        String own = names.get(names.size() - 1);
        return own.equals(name)
            ? new DeclarationReader(this, name, declaration).read()
            : intrinsic(own);
      } else if (surface.has(name)) {
        return cut < 0 ? surface.stub(name) : surface.object(name);
      }
    } else {
      Object key =
          name.endsWith("]")
              ? intrinsic(name.substring(cut + 1, name.length() - 1))
              : name.substring(cut + 1);
      int start = name.startsWith("get ") ? "get ".length() : 0;
      Builtin.Property property = intrinsic(name.substring(start, cut)).property(key);
      if (property != null
          && (start > 0 ? property.getter() : property.value()) instanceof Builtin member) {
        return member;
      }
    }
    throw new NoSuchElementException(name + " is not a built-in");
  }
}
