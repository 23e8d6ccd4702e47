package org.yoctocfa.concrete.internal.inspector;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.concrete.internal.machine.Allocated;
import org.yoctocfa.concrete.internal.machine.JsFunction;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.JsSymbol;
import org.yoctocfa.concrete.internal.machine.OwnProperty;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** What objects are called, as far as their data properties tell: no getter is run. */
public final class ObjectNames {
  private ObjectNames() {}

  /** The name of the nearest constructor that the object is an instance of, if any. */
  public static @Nullable String constructor(JsObject object) {
    for (JsObject holder = object; holder != null; holder = holder.prototype()) {
      OwnProperty own = holder.ownProperty("constructor");
      if (own != null
          && own.value() instanceof JsFunction candidate
          && !of(candidate).isEmpty()
          && inherits(object, candidate.dataValue("prototype"))) {
        return of(candidate);
      }
    }
    return null;
  }

  /** A function's {@code name}. */
  public static String of(JsObject function) {
    return function.dataValue("name") instanceof String name ? name : "";
  }

  public static String functionText(JsFunction function) {
    return function.isBuiltIn() && !isClass(function)
        ? "function "
            + (function.slot("boundTarget") == null && !function.isProxy() ? of(function) : "")
            + "() { [native code] }"
        : function.function().header().text().text();
  }

  public static boolean isClass(JsFunction function) {
    return !(function.origin() instanceof Builtin) && function.function().kind().needsNew();
  }

  public static boolean isSloppyFunction(Object value) {
    return value instanceof JsFunction function
        && !function.isBuiltIn()
        && function.function().kind() == CoreFunction.Kind.FUNCTION
        && !function.function().header().strict();
  }

  /** A value as the message of a failed iteration shows it. */
  public static String withType(Object value) {
    if (value instanceof Allocated) {
      return value instanceof JsFunction
          ? "function"
          : value instanceof JsObject ? "object" : "symbol";
    }
    return value == Nullish.UNDEFINED ? "undefined" : Primitives.typeOf(value) + " " + brief(value);
  }

  /** A value as Node's errors about an argument describe it. */
  public static String received(Object value) {
    if (value instanceof Nullish) {
      return brief(value);
    } else if (value instanceof JsFunction function) {
      return "function " + of(function);
    } else if (value instanceof JsObject object) {
      String name = constructor(object);
      return name == null ? new Inspector(-1, false).format(object) : "an instance of " + name;
    } else if (value instanceof String text) {
      String start = text.length() > 28 ? text.substring(0, 25) + "..." : text;
      return "type string (" + LineFitting.quoted(start) + ")";
    }
    String type = value instanceof JsSymbol ? "symbol" : Primitives.typeOf(value);
    return "type " + type + " (" + Inspector.inspect(value) + ")";
  }

  /** What Error.prototype.toString would give. */
  public static String errorText(JsObject error) {
    String name = error.dataValue("name") instanceof String text ? text : "Error";
    String message = error.dataValue("message") instanceof String text ? text : "";
    return name.isEmpty() || message.isEmpty() ? name + message : name + ": " + message;
  }

  /** A value as the messages of errors show it. */
  public static String brief(Object value) {
    if (value instanceof JsFunction function) {
      return functionText(function);
    } else if (value instanceof JsObject object) {
      return switch (object.kind()) {
        case ARRAY -> "[object Array]";
        case ERROR -> errorText(object);
        default -> {
          String name = constructor(object);
          yield name == null ? "[object Object]" : "#<" + name + ">";
        }
      };
    }
    return value instanceof JsSymbol ? value.toString() : Primitives.toString(value);
  }

  /** The value of the nearest property whose key is the built-in symbol of this name. */
  public static @Nullable Object symbolValue(JsObject object, String symbol) {
    for (JsObject holder = object; holder != null; holder = holder.prototype()) {
      for (JsSymbol key : Contents.symbols(holder)) {
        if (key.origin() instanceof Builtin builtin && builtin.name().equals(symbol)) {
          return holder.dataValue(key);
        }
      }
    }
    return null;
  }

  public static boolean inherits(JsObject object, Object prototype) {
    for (JsObject link = object.prototype(); link != null; link = link.prototype()) {
      if (link.equals(prototype)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the built-in of this name is among an object's prototypes. */
  public static boolean inheritsBuiltin(JsObject object, String name) {
    for (JsObject link = object.prototype(); link != null; link = link.prototype()) {
      if (link.origin() instanceof Builtin builtin && builtin.name().equals(name)) {
        return true;
      }
    }
    return false;
  }
}
