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

  /** Whether a key is what a number prints as, or "-0": the standard's canonical numeric string. */
  static boolean isNumeric(Object key) {
    if (key instanceof String name) {
      return !name.isEmpty()
          && "-0123456789IN".indexOf(name.charAt(0)) >= 0
          && (name.equals("-0") || Primitives.toString(NumericStrings.parse(name)).equals(name));
    }
    return key instanceof Long;
  }

  /** The property name that an operand spells out, unless it is numeric. */
  static @Nullable String constantName(Operand key) {
    return key instanceof Operand.Constant constant
            && of(constant.value()) instanceof String name
            && !isNumeric(name)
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
