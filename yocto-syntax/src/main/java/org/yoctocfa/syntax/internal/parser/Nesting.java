package org.yoctocfa.syntax.internal.parser;

import org.yoctocfa.syntax.SourceException;

/** Bounds the depth of the tree as it is read, so that every later pass fits on a deep stack. */
final class Nesting {
  private static final int MAX_DEPTH = 100_000;

  private final Tokens tokens;
  private int depth;

  /** The depth of the deepest node since the innermost {@link #enter}. */
  private int deepest;

  Nesting(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Goes one level down, and gives the mark that {@link #leave} wants. */
  int enter() {
    int mark = deepest;
    deepest = depth++;
    sink();
    return mark;
  }

  /** All that was read since {@link #enter} becomes the first child of a node, as in a + b + c. */
  void sink() {
    if (++deepest > MAX_DEPTH) {
      throw new SourceException(
          tokens.here(),
          "Nested too deeply: the limit is " + MAX_DEPTH + " levels of operators or statements");
    }
  }

  <T> T leave(int mark, T node) {
    depth--;
    deepest = Math.max(deepest, mark);
    return node;
  }
}
