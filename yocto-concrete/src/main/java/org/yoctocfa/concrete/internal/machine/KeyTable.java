package org.yoctocfa.concrete.internal.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The index of a Map or a Set: where in the collection's lists each key sits, and the order of
 * insertion. A cursor is the serial number of an entry, counted from 1; infinity is past the end.
 */
public final class KeyTable {
  private record Entry(long serial, int position) {}

  private final Map<Object, Entry> byKey = new HashMap<>();
  private final Deque<Integer> freePositions = new ArrayDeque<>();

  /** By serial number. A removed entry stays, with position -1, until half are such. */
  private List<Entry> order = new ArrayList<>();

  private long lastSerial;

  public static KeyTable of(Object collection) {
    return Companions.of(collection, KeyTable.class, KeyTable::new);
  }

  public int size() {
    return byKey.size();
  }

  /** The position of a key, or -1. */
  public int find(Object key) {
    Entry entry = byKey.get(normal(key));
    return entry == null ? -1 : entry.position();
  }

  /** The position of a key, which is added if it is new. */
  public int insert(Object key) {
    int position = find(key);
    if (position < 0) {
      position = freePositions.isEmpty() ? size() : freePositions.pop();
      Entry entry = new Entry(++lastSerial, position);
      byKey.put(normal(key), entry);
      order.add(entry);
    }
    return position;
  }

  public boolean remove(Object key) {
    Entry entry = byKey.remove(normal(key));
    if (entry == null) {
      return false;
    }
    freePositions.push(entry.position());
    order.set(firstAfter(entry.serial() - 1), new Entry(entry.serial(), -1));
    if (order.size() > 2 * size()) {
      order.removeIf(each -> each.position() < 0);
    }
    return true;
  }

  public void clear() {
    byKey.clear();
    freePositions.clear();
    order = new ArrayList<>();
  }

  /** The cursor of the next entry. */
  public double advance(double cursor) {
    for (int i = firstAfter((long) cursor); i < order.size(); i++) {
      if (order.get(i).position() >= 0) {
        return (double) order.get(i).serial();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The position of the entry that {@link #advance} has just given. */
  public int position(double cursor) {
    return order.get(firstAfter((long) cursor - 1)).position();
  }

  private int firstAfter(long serial) {
    int low = 0;
    int high = order.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (order.get(middle).serial() > serial) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** With -0 as 0, Java's equality is the standard's SameValueZero. */
  private static Object normal(Object key) {
    return key instanceof Double number && number == 0 ? (Object) 0.0 : key;
  }
}
