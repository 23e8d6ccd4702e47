package org.yoctocfa.analysis.internal.client.why;

import org.jspecify.annotations.Nullable;

/**
 * One thing that an instruction does with a value, with the link that the value goes to next.
 *
 * @param position for {@code PASS}, the argument's; else 0
 * @param blurred whether it gets from here to the next through an unknown key or a summary
 */
record Link(Activity activity, Role role, int position, @Nullable Link next, boolean blurred) {
  static final int RECEIVER = -1;
  static final int ANY_POSITION = -2;

  enum Role {
    /** Gives it to its target, or returns it. */
    GIVE,
    /** Puts it in the store, or in a variable. */
    WRITE,
    PASS,
    THROW,
    CALL,
    /** Reads or writes a property of it, or has a built-in do so. */
    OBJECT,
    /** Uses it as the name of a property. */
    NAME
  }

  /** Tells links apart, wherever they lead. */
  long identity() {
    long where = (long) activity.activation.id() << 40 | (long) activity.index << 16;
    return where | (long) Math.min(position + 2, 8191) << 3 | role.ordinal();
  }
}
