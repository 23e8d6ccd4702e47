package org.yoctocfa.syntax.internal.parser;

import java.lang.reflect.Field;

/** Reaches the two private fields of Closure that the adapter cannot do without. */
final class Internals {
  private Internals() {}

  static Object get(Class<?> owner, String name, Object target) {
    try {
      return field(owner, name).get(target);
    } catch (ReflectiveOperationException e) {
      throw wrongVersion(e);
    }
  }

  static void set(Class<?> owner, String name, Object target, Object value) {
    try {
      field(owner, name).set(target, value);
    } catch (ReflectiveOperationException e) {
      throw wrongVersion(e);
    }
  }

  private static Field field(Class<?> owner, String name) throws NoSuchFieldException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  private static LinkageError wrongVersion(ReflectiveOperationException cause) {
    return new LinkageError("not the version of Closure that the adapter was written for", cause);
  }
}
