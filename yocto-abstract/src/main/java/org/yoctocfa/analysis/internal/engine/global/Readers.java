package org.yoctocfa.analysis.internal.engine.global;

import org.jspecify.annotations.Nullable;

/** The nodes that have read one thing, as a set with open addressing. */
class Readers {
  private static final Node[] NONE = {};

  private @Nullable Node[] table = NONE;
  private int size;

  final void add(Node node) {
    if (4 * size >= 3 * table.length) {
      @Nullable Node[] old = table;
      table = new Node[Math.max(4, 2 * old.length)];
      size = 0;
      for (Node reader : old) {
        if (reader != null) {
          add(reader);
        }
      }
    }
    int mask = table.length - 1;
    for (int at = (node.id * 0x9E3779B9) >>> 8 & mask; table[at] != node; at = (at + 1) & mask) {
      if (table[at] == null) {
        table[at] = node;
        size++;
        return;
      }
    }
  }

  final void wake(Worklist worklist) {
    for (Node reader : table) {
      if (reader != null) {
        worklist.add(reader);
      }
    }
  }
}
