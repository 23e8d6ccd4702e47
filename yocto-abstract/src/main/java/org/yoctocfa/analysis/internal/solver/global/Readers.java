package org.yoctocfa.analysis.internal.solver.global;

import org.jspecify.annotations.Nullable;

/** The nodes that have read one thing, as a set with open addressing. */
public class Readers {
  private static final WorkItem[] NONE = {};

  private @Nullable WorkItem[] table = NONE;
  private int size;

  public final int readerCount() {
    return size;
  }

  public final void add(WorkItem node) {
    if (4 * size >= 3 * table.length) {
      @Nullable WorkItem[] old = table;
      table = new WorkItem[Math.max(4, 2 * old.length)];
      size = 0;
      for (WorkItem reader : old) {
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
    for (WorkItem reader : table) {
      if (reader != null) {
        worklist.add(reader);
      }
    }
  }
}
