package org.yoctocfa.concrete.internal.library;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The built-ins before any program has touched them. Immutable and loaded on demand; each machine
 * makes its own objects from it. Safe to share between threads.
 */
public interface Library {
  /** The object or symbol that an {@code Operand.Intrinsic} names: the same one each time. */
  Builtin intrinsic(String name);

  NativeFunction nativeFunction(String name);

  /** The own keys of a built-in, with those that a user's models add. */
  default List<Object> keys(Builtin owner) {
    return owner.keys();
  }

  /** An own property of a built-in, or the model that takes its place. */
  default Builtin.@Nullable Property property(Builtin owner, Object key) {
    return owner.property(key);
  }

  /** The modules that a user's models stand for, each with the names that it is known to export. */
  default Map<String, Set<String>> modelledModules() {
    return Map.of();
  }
}
