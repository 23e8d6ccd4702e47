package org.yoctocfa.concrete.internal.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * An object. The public methods are for natives and observers: they run no JavaScript, take any
 * primitive as a key, and give strings as {@link String}.
 */
public sealed class JsObject implements Allocated
    permits JsArray, JsFunction, JsTypedArray, MappedArguments, StringWrapper {
  static final Object[] NOTHING = {};

  /** How far past the last element a new one may lie, and still be stored densely. */
  private static final int WIDEST_GAP = 1024;

  Shape shape;
  Object[] values = NOTHING;

  /** Plain properties by their index; null for a hole. All other indices are in the shape. */
  @Nullable Object[] elements = NOTHING;

  @Nullable JsObject prototype;
  boolean extensible = true;

  /** Whether nothing in this object can stand in the way of a new element. */
  boolean plainIndices = true;

  /** Whether a cache relies on this object as a prototype. */
  boolean watched;

  /** A proxy has slots, but neither properties nor a prototype: each search ends at it. */
  boolean proxy;

  private final ObjectKind kind;
  private final @Nullable Object origin;

  JsObject(ObjectKind kind, Shape shape, @Nullable JsObject prototype, @Nullable Object origin) {
    this.kind = kind;
    this.shape = shape;
    this.prototype = prototype;
    this.origin = origin;
  }

  public final ObjectKind kind() {
    return kind;
  }

  @Override
  public final @Nullable Object origin() {
    return origin;
  }

  public final @Nullable JsObject prototype() {
    return prototype;
  }

  public final boolean isProxy() {
    return proxy;
  }

  /** The proxy that it is or inherits from. */
  final @Nullable JsObject proxyInChain() {
    JsObject last = this;
    while (shape.realm.hasProxies && last.prototype != null) {
      last = last.prototype;
    }
    return last.proxy ? last : null;
  }

  /** Its own Strings and symbols, in the standard's order. */
  public final List<Object> ownKeys() {
    List<Long> indices = indices();
    List<Object> keys = new ArrayList<>(indices.size() + shape.size);
    for (Long index : indices) {
      keys.add(index.toString());
    }
    keys.addAll(namedKeys());
    return keys;
  }

  /** As {@link #ownKeys}, without the indices. */
  public final List<Object> namedKeys() {
    ensureLoaded();
    List<Object> keys = new ArrayList<>(shape.size);
    List<Object> symbols = new ArrayList<>();
    for (Object key : shape.keys()) {
      if (key instanceof String) {
        keys.add(key);
      } else if (key instanceof JsSymbol) {
        symbols.add(key);
      }
    }
    keys.addAll(symbols);
    return keys;
  }

  public final @Nullable OwnProperty ownProperty(Object key) {
    return own(Keys.of(key));
  }

  /** The value of an own or inherited data property; undefined for an accessor or none. */
  public final Object dataValue(Object key) {
    OwnProperty property = lookUp(Keys.of(key));
    return property == null ? Nullish.UNDEFINED : property.value();
  }

  /** The content of a hidden slot, if it has been written. */
  public final @Nullable Object slot(String name) {
    OwnProperty slot = own(shape.realm.slot(name));
    return slot == null ? shape.realm.builtins.initialSlot(this, name) : slot.value();
  }

  /** Writes a hidden slot. One that only natives read may hold any Java object. */
  public final void setSlot(String name, Object content) {
    define(shape.realm.slot(name), content, OwnProperty.PLAIN);
  }

  @Nullable OwnProperty own(Object key) {
    if (key instanceof Long index && index < elements.length) {
      Object element = elements[index.intValue()];
      if (element != null) {
        return new OwnProperty(element, OwnProperty.PLAIN);
      }
    }
    Shape.Entry entry = find(key);
    return entry == null ? null : new OwnProperty(values[entry.position()], entry.attributes());
  }

  /** An own or inherited property. */
  final @Nullable OwnProperty lookUp(Object key) {
    for (JsObject holder = this; holder != null; holder = holder.prototype) {
      OwnProperty property = holder.own(key);
      if (property != null || holder.claims(key)) {
        return property;
      }
    }
    return null;
  }

  /** Whether a key is this object's affair even if it has no such property. */
  boolean claims(Object key) {
    return false;
  }

  /** The dense element at any int, if there is one. */
  final @Nullable Object element(int index) {
    return index >= 0 && index < elements.length ? elements[index] : null;
  }

  final Shape.@Nullable Entry find(Object key) {
    ensureLoaded();
    Shape.Entry entry = shape.find(key);
    if (entry != null && entry.attributes() == OwnProperty.DEFERRED) {
      OwnProperty fetched = shape.realm.builtins.fetch(this, key);
      values[entry.position()] = fetched.content();
      shape = shape.changing(key, fetched.attributes());
      return shape.entry(key);
    }
    return entry;
  }

  /** Adds or replaces a property, unchecked. */
  void define(Object key, Object content, int attributes) {
    Shape.Entry entry = find(key);
    if (key instanceof Long index && entry == null) {
      if (attributes == OwnProperty.PLAIN && index < denseLimit()) {
        setElement(index.intValue(), content);
        return;
      }
      plainIndices = false;
      removeElement(index);
    }
    if (entry == null || entry.attributes() != attributes) {
      reshape(entry == null ? shape.adding(key, attributes) : shape.changing(key, attributes));
      entry = shape.entry(key);
    }
    values[entry.position()] = content;
  }

  /** Deletes a property, unchecked. */
  void remove(Object key) {
    Shape.Entry entry = find(key);
    if (entry != null) {
      values[entry.position()] = Nullish.UNDEFINED;
      reshape(shape.removing(key));
    } else if (key instanceof Long index) {
      removeElement(index);
    }
  }

  /** Whether a property that it lacks can be added. */
  boolean admits(Object key) {
    return extensible;
  }

  /** Adds a dense element if that is surely what an assignment would do. */
  final boolean tryAddElement(int index, Object value) {
    if (index < 0 || index >= denseLimit() || !takesElements()) {
      return false;
    }
    setElement(index, value);
    return true;
  }

  /** Whether neither it nor a prototype can stand in the way of a new element. */
  final boolean takesElements() {
    for (JsObject holder = this; holder != null; holder = holder.prototype) {
      if (!holder.plainIndices) {
        return false;
      }
    }
    return true;
  }

  void setElement(int index, Object value) {
    if (index >= elements.length) {
      elements = Arrays.copyOf(elements, Math.max(index + 1, elements.length * 3 / 2 + 4));
    }
    elements[index] = value;
  }

  /** The first index that is too far out to be stored densely. */
  int denseLimit() {
    return elements.length + WIDEST_GAP;
  }

  /** Its own indices, ascending. */
  List<Long> indices() {
    ensureLoaded();
    List<Long> indices = sparseIndices();
    for (int i = 0; i < elements.length; i++) {
      if (elements[i] != null) {
        indices.add((long) i);
      }
    }
    Collections.sort(indices);
    return indices;
  }

  final List<Long> sparseIndices() {
    List<Long> indices = new ArrayList<>();
    if (!plainIndices) {
      for (Object key : shape.keys()) {
        if (key instanceof Long index) {
          indices.add(index);
        }
      }
    }
    return indices;
  }

  final void setPrototype(@Nullable JsObject prototype) {
    this.prototype = prototype;
    invalidateCaches();
  }

  final void preventExtensions() {
    extensible = false;
    plainIndices = false;
  }

  final void reshape(Shape next) {
    if (next.size > values.length) {
      values = Arrays.copyOf(values, Math.max(next.size, Math.max(4, 2 * values.length)));
    }
    shape = next;
    invalidateCaches();
  }

  /** Gives an object that was made unloaded its first properties. */
  void load() {
    shape.realm.builtins.load(this, shape.realm.emptyShape);
  }

  private void ensureLoaded() {
    if (!shape.isLoaded()) {
      load();
    }
  }

  private void removeElement(long index) {
    if (index < elements.length) {
      elements[(int) index] = null;
    }
  }

  private void invalidateCaches() {
    if (watched) {
      watched = false;
      shape.realm.epoch++;
    }
  }
}
