package org.yoctocfa.syntax.internal.scope;

import java.util.Arrays;

/** The stretches of the walk's clock during which a variable has surely been given a value. */
final class Timeline {
  /** Starts and ends in turn. The last stretch is open if their number is odd. */
  private int[] bounds = new int[2];

  private int size;

  boolean isOpen() {
    return size % 2 == 1;
  }

  /** Starts a stretch, or ends the open one. */
  void toggle(int time) {
    if (size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * size);
    }
    bounds[size++] = time;
  }

  boolean startsAfter(int time) {
    return size == 0 || bounds[0] > time;
  }

  /** Whether one stretch holds both times. */
  boolean covers(int first, int last) {
    int found = Arrays.binarySearch(bounds, 0, size, first);
    int next = found >= 0 ? found + 1 : -found - 1;
    return next % 2 == 1 && (next == size || last < bounds[next]);
  }

  boolean covers(Exposure exposure) {
    return exposure.isNever() || covers(exposure.first(), exposure.last());
  }
}
