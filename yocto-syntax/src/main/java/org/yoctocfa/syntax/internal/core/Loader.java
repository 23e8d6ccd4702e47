package org.yoctocfa.syntax.internal.core;

import java.util.List;

/** Says what code a {@link Instruction.LoadCode} stands for. Equal loaders give the same code. */
public interface Loader {
  /** Makes the code of one program on demand, and gives the same for the same request. */
  @FunctionalInterface
  interface Compiler {
    LoadedCode load(Loader loader, List<String> texts);
  }

  /**
   * The texts that the program spells out for this loader. An analysis takes them without counting,
   * and takes each that an unknown text may be.
   */
  default List<List<String>> foreseen() {
    return List.of();
  }
}
