package org.yoctocfa.concrete.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The ways to list the keys of an object. */
final class KeyListing {
  private KeyListing() {}

  static List<Object> ownNames(JsObject object) {
    return ofType(object.ownKeys(), String.class);
  }

  static List<Object> ownSymbols(JsObject object) {
    return ofType(object.namedKeys(), JsSymbol.class);
  }

  static List<Object> enumerableNames(JsObject object) {
    List<Object> names = new ArrayList<>();
    for (Long index : object.indices()) {
      if (isEnumerable(object, index)) {
        names.add(index.toString());
      }
    }
    for (Object key : object.shape.keys()) {
      if (key instanceof String && isEnumerable(object, key)) {
        names.add(key);
      }
    }
    return names;
  }

  /** An inherited name is left out if a nearer object has it too, enumerable or not. */
  static List<Object> forInNames(JsObject object) {
    List<Object> names = enumerableNames(object);
    for (JsObject holder = object.prototype; holder != null; holder = holder.prototype) {
      for (Object name : enumerableNames(holder)) {
        JsObject nearest = object;
        while (nearest != null && nearest.ownProperty(name) == null) {
          nearest = nearest.prototype;
        }
        if (nearest == holder) {
          names.add(name);
        }
      }
    }
    return names;
  }

  private static boolean isEnumerable(JsObject object, Object key) {
    return Objects.requireNonNull(object.own(key)).isEnumerable();
  }

  private static List<Object> ofType(List<Object> all, Class<?> type) {
    List<Object> keys = new ArrayList<>();
    for (Object key : all) {
      if (type.isInstance(key)) {
        keys.add(key);
      }
    }
    return keys;
  }
}
