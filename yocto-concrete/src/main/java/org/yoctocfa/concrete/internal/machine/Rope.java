package org.yoctocfa.concrete.internal.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A concatenation that is carried out when first read, so that {@code s += t} stays linear. */
final class Rope {
  private static final int SHORTEST = 32;

  private final int length;

  /** Once flattened, the whole text. */
  private Object left;

  private @Nullable Object right;

  private Rope(Object left, Object right, int length) {
    this.left = left;
    this.right = right;
    this.length = length;
  }

  /** Joins two strings or ropes. */
  static Object concat(Object left, Object right) {
    int length = length(left) + length(right);
    return length < SHORTEST
        ? ((String) left).concat((String) right)
        : new Rope(left, right, length);
  }

  /** Any value, with a rope turned into its string. */
  static Object flat(Object value) {
    return value instanceof Rope rope ? rope.toString() : value;
  }

  static boolean isString(Object value) {
    return value instanceof String || value instanceof Rope;
  }

  static int length(Object string) {
    return string instanceof Rope rope ? rope.length : ((String) string).length();
  }

  @Override
  public String toString() {
    if (right != null) {
      left = flatten();
      right = null;
    }
    return (String) left;
  }

  private String flatten() {
    StringBuilder text = new StringBuilder(length);
    Deque<Object> pending = new ArrayDeque<>();
    pending.push(this);
    while (!pending.isEmpty()) {
      Object piece = pending.pop();
      if (piece instanceof Rope rope && rope.right != null) {
        pending.push(rope.right);
        pending.push(rope.left);
      } else {
        text.append(piece.toString());
      }
    }
    return text.toString();
  }
}
