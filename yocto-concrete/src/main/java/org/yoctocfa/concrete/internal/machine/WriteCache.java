package org.yoctocfa.concrete.internal.machine;

/** Writes one key. */
final class WriteCache extends ShapeCache {
  WriteCache(Object key) {
    super(key);
  }

  /** Repeats an earlier {@link #define}, if that was on an object like this one. */
  boolean write(JsObject object, Object value) {
    Hit hit = find(object);
    if (hit == null) {
      return false;
    } else if (hit.extended != null) {
      if (!object.extensible) {
        return false;
      }
      object.reshape(hit.extended);
    }
    object.values[hit.position] = value;
    return true;
  }

  /** Defines the property, and remembers what that did. */
  void define(JsObject object, Object value, int attributes) {
    Shape before = object.shape;
    object.define(key, value, attributes);
    Shape after = object.shape;
    Shape.Entry entry = after.entry(key);
    if (after == before && (entry.attributes() & OwnProperty.ARRAY_LENGTH) == 0) {
      remember(before, entry.position());
    } else if (after.isShared() && after.size == before.size + 1 && before.isLoaded()) {
      Hit hit = remember(before, entry.position());
      hit.extended = after;
      hit.relyOnPrototypes(object);
    }
  }
}
