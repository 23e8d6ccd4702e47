package org.yoctocfa.concrete.internal.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The ways to list the keys of an object. */
final class Listing {
  private Listing() {}

  static List<Object> ownNames(JsObject object) {
    return ownKeys(object, String.class);
  }

  static List<Object> ownSymbols(JsObject object) {
    return ownKeys(object, JsSymbol.class);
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

  private static List<Object> ownKeys(JsObject object, Class<?> type) {
    List<Object> keys = new ArrayList<>();
    for (Object key : object.ownKeys()) {
      if (type.isInstance(key)) {
        keys.add(key);
      }
    }
    return keys;
  }
}
