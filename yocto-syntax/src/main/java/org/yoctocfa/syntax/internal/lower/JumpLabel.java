package org.yoctocfa.syntax.internal.lower;

/** A position in the code, which jumps may name before it is known. */
final class JumpLabel {
  int line = -1;

  /** Whether some instruction jumps or throws to it. */
  boolean reached;
}
