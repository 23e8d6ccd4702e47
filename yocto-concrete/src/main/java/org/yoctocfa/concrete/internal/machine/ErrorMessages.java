package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;

/** The texts of the errors that the machine raises, worded as Node words them. */
final class ErrorMessages {
  private ErrorMessages() {}

  static String uninitialized(String variable) {
    return variable.equals("this")
        ? "Must call super constructor in derived class before accessing 'this' or returning from"
            + " derived constructor"
        : "Cannot access '" + variable + "' before initialization";
  }

  static String needsNew(JsFunction constructor) {
    String name = constructor.function().header().name();
    return name.isEmpty()
        ? "Class constructors cannot be invoked without 'new'"
        : "Class constructor " + name + " cannot be invoked without 'new'";
  }

  static String unmodelled(Object name) {
    return "Unsupported built-in: " + name;
  }

  static String ofNullish(String verb, String participle, Object base, Object key) {
    String which = key instanceof JsObject ? "" : " (" + participle + " '" + name(key) + "')";
    return "Cannot " + verb + " properties of " + base + which;
  }

  /** Why an assignment had no effect, given the own or inherited property that it found. */
  static String refusedPut(Object base, Object key, @Nullable OwnProperty found) {
    if (found != null && found.isAccessor()) {
      return "Cannot set property " + key + " of " + name(base) + " which has only a getter";
    } else if (found != null && !found.isWritable()) {
      return "Cannot assign to read only property '" + key + "' of " + typed(base);
    } else if (!(base instanceof JsObject)) {
      return "Cannot create property '" + key + "' on " + typed(base);
    }
    return "Cannot add property " + key + ", object is not extensible";
  }

  static String refusedDelete(Object base, Object key) {
    String holder = base instanceof JsObject ? name(base) : "[object String]";
    return "Cannot delete property '" + key + "' of " + holder;
  }

  /** A value that has no text of its own in the program. */
  static String show(Object value) {
    return Rope.isString(value) ? "\"" + value + "\"" : name(value);
  }

  private static String typed(Object value) {
    String type;
    if (value instanceof JsObject) {
      type = value instanceof JsFunction ? "function" : "object";
    } else {
      type = value instanceof JsSymbol ? "symbol" : Primitives.typeOf(Rope.flat(value));
    }
    return type + " '" + name(value) + "'";
  }

  private static String name(Object value) {
    if (value instanceof JsFunction function) {
      return function.isBuiltIn()
          ? "function " + name(function.dataValue("name")) + "() { [native code] }"
          : function.function().header().text().text();
    } else if (value instanceof JsArray) {
      return "[object Array]";
    } else if (value instanceof JsObject object) {
      return object.dataValue("constructor") instanceof JsFunction constructor
              && constructor.dataValue("name") instanceof String name
              && !name.isEmpty()
          ? "#<" + name + ">"
          : "[object Object]";
    }
    return Primitives.toString(value);
  }
}
