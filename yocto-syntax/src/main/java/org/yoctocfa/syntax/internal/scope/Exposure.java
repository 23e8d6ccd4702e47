package org.yoctocfa.syntax.internal.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * The times, in the function that encloses it, at which a function is handed to the program. It
 * cannot run before one of them. A variable that holds a hoisted function has an exposure too.
 */
final class Exposure {
  private static final int NEVER = -1;

  private int first = NEVER;
  private int last = NEVER;
  private final List<Exposure> reaches = new ArrayList<>(0);

  /** The program gets hold of something at a time. */
  record Event(int time, Exposure exposed) {}

  /** Whoever has this may have the other. */
  void reach(Exposure other) {
    reaches.add(other);
  }

  boolean isNever() {
    return first == NEVER;
  }

  int first() {
    return first;
  }

  int last() {
    return last;
  }

  /** Gives each exposure the first and last of the events, which are in order, that reach it. */
  static void spread(List<Event> events) {
    for (int i = 0; i < events.size(); i++) {
      flood(events.get(i), true);
      flood(events.get(events.size() - 1 - i), false);
    }
  }

  private static void flood(Event event, boolean asFirst) {
    ArrayDeque<Exposure> work = new ArrayDeque<>(4);
    work.add(event.exposed());
    while (!work.isEmpty()) {
      Exposure next = work.remove();
      if ((asFirst ? next.first : next.last) == NEVER) {
        if (asFirst) {
          next.first = event.time();
        } else {
          next.last = event.time();
        }
        for (Exposure reached : next.reaches) {
          work.add(reached);
        }
      }
    }
  }
}
