package org.yoctocfa.concrete.internal.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where an object keeps its properties, elements aside. Objects that were built alike share one.
 * Each change of keys or attributes gives the object another shape, so an instruction that has seen
 * a shape before knows where to look.
 */
final class Shape {
  /** The place of a property among an object's values. */
  record Entry(int position, int attributes) {}

  private static final int LARGEST_SHARED = 64;

  final Realm realm;

  /** How many values an object of this shape needs room for. */
  final int size;

  /** A shared shape lends its table to its first extension, so it ignores entries past its size. */
  private final Map<Object, Entry> table;

  /** The positions that deletion has freed; none if the shape is shared. */
  private final @Nullable Deque<Integer> vacant;

  private @Nullable Map<Object, Shape> extensions;

  /** An extension of the same parent by the same key, with other attributes. */
  private @Nullable Shape sibling;

  /** An empty shape. */
  Shape(Realm realm) {
    this(realm, 0, new LinkedHashMap<>(), null);
  }

  private Shape(Realm realm, int size, Map<Object, Entry> table, @Nullable Deque<Integer> vacant) {
    this.realm = realm;
    this.size = size;
    this.table = table;
    this.vacant = vacant;
  }

  boolean isShared() {
    return vacant == null;
  }

  boolean isLoaded() {
    return this != realm.unloadedShape;
  }

  @Nullable Entry find(Object key) {
    Entry entry = table.get(key);
    return entry != null && entry.position() < size ? entry : null;
  }

  Entry entry(Object key) {
    return Objects.requireNonNull(table.get(key));
  }

  /** The keys, oldest first. */
  List<Object> keys() {
    List<Object> keys = new ArrayList<>(table.keySet());
    return keys.size() > size ? keys.subList(0, size) : keys;
  }

  /** Adds a key. Objects that serve as dictionaries get shapes of their own. */
  Shape adding(Object key, int attributes) {
    if (isShared() && size < LARGEST_SHARED && !(key instanceof Long)) {
      Shape extension = extension(key, attributes);
      if (extension != null) {
        return extension;
      }
    }
    Shape own = unshared();
    Integer freed = Objects.requireNonNull(own.vacant).poll();
    own.table.put(key, new Entry(freed == null ? size : freed, attributes));
    return freed == null ? new Shape(realm, size + 1, own.table, own.vacant) : own;
  }

  Shape changing(Object key, int attributes) {
    Shape own = unshared();
    own.table.put(key, new Entry(entry(key).position(), attributes));
    return own;
  }

  Shape removing(Object key) {
    Shape own = unshared();
    Objects.requireNonNull(own.vacant).push(entry(key).position());
    own.table.remove(key);
    return own;
  }

  /** An equal shape for one object alone. It takes over the table of one that was so already. */
  Shape unshared() {
    return isShared()
        ? new Shape(realm, size, copyOfTable(), new ArrayDeque<>(0))
        : new Shape(realm, size, table, vacant);
  }

  /** An equal shape for another object, if this one cannot be shared. */
  Shape forAnother() {
    return vacant == null ? this : new Shape(realm, size, copyOfTable(), new ArrayDeque<>(vacant));
  }

  private @Nullable Shape extension(Object key, int attributes) {
    if (extensions == null) {
      extensions = new HashMap<>(2);
    }
    Shape first = extensions.get(key);
    for (Shape known = first; known != null; known = known.sibling) {
      if (known.entry(key).attributes() == attributes) {
        return known;
      }
    }
    if (!realm.admitSharedShape()) {
      return null;
    }
    Shape fresh = new Shape(realm, size + 1, table.size() == size ? table : copyOfTable(), null);
    fresh.table.put(key, new Entry(size, attributes));
    fresh.sibling = first;
    extensions.put(key, fresh);
    return fresh;
  }

  private Map<Object, Entry> copyOfTable() {
    Map<Object, Entry> copy = new LinkedHashMap<>();
    for (Map.Entry<Object, Entry> entry : table.entrySet()) {
      if (copy.size() == size) {
        break;
      }
      copy.put(entry.getKey(), entry.getValue());
    }
    return copy;
  }
}
