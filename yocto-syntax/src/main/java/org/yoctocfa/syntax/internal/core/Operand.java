package org.yoctocfa.syntax.internal.core;

import org.yoctocfa.syntax.internal.tree.Nullish;

/** What an instruction reads. */
public sealed interface Operand {
  Constant UNDEFINED = new Constant(Nullish.UNDEFINED);

  /** A slot of the frame. Lowering writes each register before it reads it. */
  record Register(int index) implements Operand {}

  /** A Double, a BigInteger, a String, a Boolean or a {@link Nullish}. */
  record Constant(Object value) implements Operand {}

  /**
   * An object or symbol of the built-in library, whatever the program has done to its name: {@code
   * globalThis}, {@code Array.prototype}, {@code Symbol.iterator}, or a helper such as {@code
   * getIterator}.
   */
  record Intrinsic(String name) implements Operand {}
}
