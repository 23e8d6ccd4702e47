package org.yoctocfa.concrete.internal.machine;

import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * An own property, as it was when asked for.
 *
 * @param content its value, or its {@link Accessor}
 */
public record OwnProperty(Object content, int attributes) {
  static final int WRITABLE = 1;
  static final int ENUMERABLE = 2;
  static final int CONFIGURABLE = 4;
  static final int ACCESSOR = 8;

  /** Marks the {@code length} of an array, which no plain write may change. */
  static final int ARRAY_LENGTH = 16;

  /** Marks a property of a built-in that has not been fetched from the library yet. */
  static final int DEFERRED = 32;

  /** What an assignment makes. */
  static final int PLAIN = WRITABLE | ENUMERABLE | CONFIGURABLE;

  /** What the standard's own methods have. */
  static final int HIDDEN = WRITABLE | CONFIGURABLE;

  /** Each of the two is a function or undefined. */
  record Accessor(Object getter, Object setter) {}

  static int attributes(boolean writable, boolean enumerable, boolean configurable) {
    return (writable ? WRITABLE : 0)
        | (enumerable ? ENUMERABLE : 0)
        | (configurable ? CONFIGURABLE : 0);
  }

  /** Undefined for an accessor. */
  public Object value() {
    return isAccessor() ? Nullish.UNDEFINED : Rope.flat(content);
  }

  /** A function or undefined. */
  public Object getter() {
    return content instanceof Accessor accessor ? accessor.getter() : Nullish.UNDEFINED;
  }

  /** A function or undefined. */
  public Object setter() {
    return content instanceof Accessor accessor ? accessor.setter() : Nullish.UNDEFINED;
  }

  public boolean isAccessor() {
    return (attributes & ACCESSOR) != 0;
  }

  public boolean isWritable() {
    return (attributes & WRITABLE) != 0;
  }

  public boolean isEnumerable() {
    return (attributes & ENUMERABLE) != 0;
  }

  public boolean isConfigurable() {
    return (attributes & CONFIGURABLE) != 0;
  }
}
