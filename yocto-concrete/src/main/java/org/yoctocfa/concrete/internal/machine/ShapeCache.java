package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;

/** Where one instruction has found one key, other than an index, in the shapes that it has seen. */
abstract class ShapeCache {
  private static final int CAPACITY = 8;

  /** A full cache starts afresh after this many misses, since what it holds may be out of date. */
  private static final int PATIENCE = 32;

  /** The answer for objects of one shape. */
  static final class Hit {
    final Shape shape;
    final int position;
    final @Nullable Hit older;

    /** For a read, the prototype that has the key. */
    @Nullable JsObject holder;

    /** For a write that adds the key, the shape afterwards. */
    @Nullable Shape extended;

    private boolean reliesOnPrototypes;
    private @Nullable JsObject prototype;
    private long epoch;

    private Hit(Shape shape, int position, @Nullable Hit older) {
      this.shape = shape;
      this.position = position;
      this.older = older;
    }

    /** Makes it hold only for the prototypes that an object has now, until one of them changes. */
    void relyOnPrototypes(JsObject object) {
      reliesOnPrototypes = true;
      prototype = object.prototype;
      epoch = shape.realm.epoch;
      for (JsObject ancestor = prototype; ancestor != null; ancestor = ancestor.prototype) {
        ancestor.watched = true;
      }
    }
  }

  final Object key;
  private @Nullable Hit newest;
  private int misses;

  ShapeCache(Object key) {
    this.key = key;
  }

  final @Nullable Hit find(JsObject object) {
    Shape shape = object.shape;
    for (Hit hit = newest; hit != null; hit = hit.older) {
      if (hit.shape == shape
          && (!hit.reliesOnPrototypes
              || (hit.prototype == object.prototype && hit.epoch == shape.realm.epoch))) {
        return hit;
      }
    }
    return null;
  }

  /** A new answer, which is kept if there is room. */
  final Hit remember(Shape shape, int position) {
    if (++misses > PATIENCE) {
      misses = 1;
      newest = null;
    }
    Hit hit = new Hit(shape, position, newest);
    if (misses <= CAPACITY) {
      newest = hit;
    }
    return hit;
  }
}
