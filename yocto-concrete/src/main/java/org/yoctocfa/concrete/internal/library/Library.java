package org.yoctocfa.concrete.internal.library;

/**
 * The built-ins before any program has touched them. Immutable and loaded on demand; each machine
 * makes its own objects from it. Safe to share between threads.
 */
public interface Library {
  /** The object or symbol that an {@code Operand.Intrinsic} names: the same one each time. */
  Builtin intrinsic(String name);

  NativeFunction nativeFunction(String name);

  /**
   * This library with one more global function, in place of any of that name.
   *
   * @param source a function or an arrow; its free names are the library's
   * @throws org.yoctocfa.syntax.SourceException if it is none, or uses a name that is not there
   */
  default Library with(String name, String source) {
    return new HostLibrary(this, name, source);
  }
}
