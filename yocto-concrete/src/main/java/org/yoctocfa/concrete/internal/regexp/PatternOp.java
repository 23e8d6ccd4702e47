package org.yoctocfa.concrete.internal.regexp;

import java.util.Set;

/** One instruction of a compiled pattern. Its fields mean what its kind says. */
final class PatternOp {
  enum Kind {
    /** Takes one character that passes {@code test}. */
    CHARACTER,
    /** Takes from {@code least} to {@code most} such characters, the most first. */
    RUN,
    /** Takes one of {@code strings}, which are folded and {@code most} long. */
    STRINGS,
    /** Goes on, and on failure goes to {@code target}. */
    FORK,
    JUMP,
    /** Writes the position to {@code register}. */
    MARK,
    /** Writes {@code least} to the registers from {@code register} up to {@code most}. */
    FILL,
    /** Chooses between another round and {@code target}; {@code register} counts the rounds. */
    LOOP,
    /** Ends a round of the loop at {@code target}. The round began where {@code register} says. */
    ROUND,
    /** Takes again what the group that starts in {@code register} took. */
    BACKREFERENCE,
    /** Tries the instructions up to {@code target} without moving. */
    LOOK,
    START,
    END,
    BOUNDARY,
    ACCEPT
  }

  final Kind kind;
  final boolean backward;
  CharacterTest test = CharacterTest.NOTHING;
  Set<String> strings = Set.of();
  int target;
  int register;
  int least;
  int most;
  boolean greedy;
  boolean negated;

  PatternOp(Kind kind, boolean backward) {
    this.kind = kind;
    this.backward = backward;
  }
}
