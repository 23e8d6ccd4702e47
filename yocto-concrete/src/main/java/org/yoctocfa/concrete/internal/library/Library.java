package org.yoctocfa.concrete.internal.library;

/**
 * The built-ins before any program has touched them. Immutable and loaded on demand; each machine
 * makes its own objects from it.
 */
public interface Library {
  /** The object or symbol that an {@link Operand.Intrinsic} names: the same one each time. */
  Builtin intrinsic(String name);

  NativeFunction nativeFunction(String name);
}
