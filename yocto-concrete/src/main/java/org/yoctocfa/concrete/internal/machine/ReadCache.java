package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;

/** Reads one key. */
final class ReadCache extends ShapeCache {
  private static final int ABSENT = -1;

  private final boolean inherits;

  private ReadCache(Object key, boolean inherits) {
    super(key);
    this.inherits = inherits;
  }

  static ReadCache own(Object key) {
    return new ReadCache(key, false);
  }

  static ReadCache inherited(Object key) {
    return new ReadCache(key, true);
  }

  /** The content of the property, if there is one. */
  @Nullable Object read(JsObject object) {
    Hit hit = find(object);
    if (hit == null) {
      hit = search(object);
    }
    JsObject holder = hit.holder == null ? object : hit.holder;
    return hit.position == ABSENT ? null : holder.values[hit.position];
  }

  private Hit search(JsObject object) {
    JsObject holder = object;
    Shape.Entry entry = holder.find(key);
    boolean own = entry != null || !inherits;
    while (!own && entry == null && holder.prototype != null) {
      holder = holder.prototype;
      entry = holder.find(key);
    }
    Hit hit = remember(object.shape, entry == null ? ABSENT : entry.position());
    if (!own) {
      hit.holder = entry == null ? null : holder;
      hit.relyOnPrototypes(object);
    }
    return hit;
  }
}
