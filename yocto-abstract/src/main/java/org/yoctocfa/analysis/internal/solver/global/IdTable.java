package org.yoctocfa.analysis.internal.solver.global;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A map from dense ids, of which only a stretch may be in use. */
public final class IdTable<V> {
  private static final int BITS = 8;
  private static final int MASK = (1 << BITS) - 1;

  private Object[][] pages = new Object[1][];
  private final List<V> values = new ArrayList<>();

  @SuppressWarnings("unchecked") // Only put() stores anything.
  public @Nullable V get(int id) {
    Object[] page = id >> BITS < pages.length ? pages[id >> BITS] : null;
    return page == null ? null : (V) page[id & MASK];
  }

  /** The id must be new. */
  public void put(int id, V value) {
    if (id >> BITS >= pages.length) {
      pages = Arrays.copyOf(pages, 2 * (id >> BITS) + 1);
    }
    if (pages[id >> BITS] == null) {
      pages[id >> BITS] = new Object[MASK + 1];
    }
    pages[id >> BITS][id & MASK] = value;
    values.add(value);
  }

  /** In the order in which they came. */
  public List<V> values() {
    return values;
  }
}
