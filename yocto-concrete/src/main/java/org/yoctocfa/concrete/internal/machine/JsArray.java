package org.yoctocfa.concrete.internal.machine;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** An array. Its {@code length} is its first property. */
public final class JsArray extends JsObject {
  /** An array that was given a length up to this one is expected to be filled. */
  private static final int LONGEST_PRESIZED = 1 << 24;

  private long length;

  /** Whether it has ever had a hole. */
  private boolean holey;

  JsArray(Shape shape, @Nullable JsObject prototype, Object origin, Object[] elements) {
    super(ObjectKind.ARRAY, shape, prototype, origin);
    this.elements = elements;
    this.length = elements.length;
    this.values = new Object[] {(double) length};
  }

  public long length() {
    return length;
  }

  /** The value of an own element; undefined for a hole. */
  public Object get(long index) {
    OwnProperty element = own(index);
    return element == null ? Nullish.UNDEFINED : element.value();
  }

  /**
   * Copies a run of elements within the array at once, if they are all there and no program could
   * tell it from assigning them one by one. Says whether it did.
   */
  public boolean tryMove(double from, double to, double count) {
    if (count < 1 || from + count > elements.length || to + count > denseLimit()) {
      return false;
    }
    int start = (int) from;
    int size = (int) count;
    for (int i = start; i < start + size; i++) {
      if (elements[i] == null) {
        return false;
      }
    }
    if (!takesElements()) {
      return false;
    }
    int last = (int) to + size - 1;
    if (element(last) == null) {
      setElement(last, Nullish.UNDEFINED);
    }
    System.arraycopy(elements, start, elements, (int) to, size);
    return true;
  }

  public boolean isPacked() {
    return !holey && takesElements();
  }

  /** Replaces a stretch of a packed array. */
  void splice(int start, int count, JsArray items) {
    int before = (int) length;
    int added = (int) items.length;
    int after = before - count + added;
    if (after > elements.length) {
      elements = Arrays.copyOf(elements, Math.max(after, before * 3 / 2));
    }
    System.arraycopy(elements, start + count, elements, start + added, before - start - count);
    System.arraycopy(items.elements, 0, elements, start, added);
    Arrays.fill(elements, Math.min(after, before), before, null);
    setLength(after);
  }

  void append(Object value) {
    if (length < denseLimit()) {
      setElement((int) length, value);
    } else {
      define(Keys.of((double) length), value, OwnProperty.PLAIN);
    }
  }

  /** The elements of an array without holes. */
  Object[] toArguments() {
    Object[] arguments = new Object[(int) length];
    for (int i = 0; i < arguments.length; i++) {
      Object element = element(i);
      arguments[i] = element == null ? get(i) : element;
    }
    return arguments;
  }

  @Override
  void define(Object key, Object content, int attributes) {
    if (key.equals("length")) {
      resize(((Double) content).longValue());
      plainIndices &= (attributes & OwnProperty.WRITABLE) != 0;
      super.define(key, (double) length, attributes | OwnProperty.ARRAY_LENGTH);
      return;
    }
    super.define(key, content, attributes);
    if (key instanceof Long index && index >= length) {
      setLength(index + 1);
    }
  }

  @Override
  void remove(Object key) {
    holey |= key instanceof Long;
    super.remove(key);
  }

  @Override
  boolean admits(Object key) {
    boolean grows = key instanceof Long index && index >= length;
    return extensible && (!grows || Objects.requireNonNull(own("length")).isWritable());
  }

  @Override
  void setElement(int index, Object value) {
    holey |= index > length;
    super.setElement(index, value);
    if (index >= length) {
      setLength(index + 1L);
    }
  }

  @Override
  int denseLimit() {
    return Math.max(super.denseLimit(), length <= LONGEST_PRESIZED ? (int) length : 0);
  }

  @Override
  void load() {
    shape.realm.builtins.load(this, shape.realm.arrayShape);
  }

  /** Drops elements from the end, down to the first that is not configurable. */
  private void resize(long wanted) {
    holey |= wanted > length;
    long reached = wanted;
    if (wanted < length && !plainIndices) {
      reached = dropSparse(wanted);
    }
    if (reached < elements.length && reached < length) {
      Arrays.fill(elements, (int) reached, (int) Math.min(length, elements.length), null);
    }
    setLength(reached);
  }

  private long dropSparse(long wanted) {
    List<Long> doomed = length - wanted == 1 ? Arrays.asList(wanted) : sparseIndices();
    doomed.sort(Collections.reverseOrder());
    for (Long index : doomed) {
      OwnProperty element = index < wanted ? null : own(index);
      if (element != null && !element.isConfigurable()) {
        return index + 1;
      } else if (element != null) {
        remove(index);
      }
    }
    return wanted;
  }

  private void setLength(long length) {
    this.length = length;
    values[0] = (double) length;
  }
}
