package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Operand;

/**
 * Property keys. Within the machine, a key is a Long for an array index, a String for any other
 * name, a {@link JsSymbol}, or a {@link Slot}.
 */
final class Keys {
  /** The key of a hidden slot. A realm has one for each name. */
  static final class Slot {}

  private Keys() {}

  /** The key that a primitive stands for. */
  static Object of(Object primitive) {
    if (primitive instanceof JsSymbol) {
      return primitive;
    } else if (primitive instanceof Double number) {
      long index = number.longValue();
      if ((double) index == number && index >= 0 && index < Primitives.MAX_ARRAY_LENGTH) {
        return index;
      }
    }
    String name = Primitives.toString(primitive);
    long index = Primitives.arrayIndex(name);
    return index < 0 ? name : (Object) index;
  }

  /** The property name that an operand spells out, unless it is an index. */
  static @Nullable String constantName(Operand key) {
    return key instanceof Operand.Constant constant && of(constant.value()) instanceof String name
        ? name
        : null;
  }

  /** The value as a small array index if it is one, and otherwise a negative number. */
  static int smallIndex(Object value) {
    if (value instanceof Double number) {
      int index = number.intValue();
      return index == number ? index : -1;
    }
    return -1;
  }
}
