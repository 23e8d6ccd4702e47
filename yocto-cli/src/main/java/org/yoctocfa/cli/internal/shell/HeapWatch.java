package org.yoctocfa.cli.internal.shell;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;

/**
 * Notices a heap that collecting no longer frees. Left alone, Java would spend minutes on one full
 * collection after another before it gave up.
 */
final class HeapWatch {
  private static final double FULL = 0.97;

  /** What the latest collection before this watch left, which may be garbage of earlier work. */
  private long inherited = -1;

  void check() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 3) {
      return; // Asking for more is too slow for a short run.
    }
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      // Of the heap's pools, only the old generation supports thresholds.
      MemoryUsage left = pool.getCollectionUsage();
      if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported() && left != null) {
        if (inherited < 0) {
          inherited = left.getUsed();
        } else if (left.getUsed() != inherited
            && left.getMax() > 0
            && left.getUsed() > FULL * left.getMax()) {
          throw new OutOfMemoryError("collecting frees too little");
        }
      }
    }
  }
}
