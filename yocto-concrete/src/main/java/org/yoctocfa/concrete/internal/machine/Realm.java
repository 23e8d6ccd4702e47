package org.yoctocfa.concrete.internal.machine;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.Library;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Loader;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;

/** What the objects of one run have in common, and the ways to make them. */
final class Realm {
  /** Shared shapes are never collected, so a program that invents names must run out of them. */
  private static final int MOST_SHARED_SHAPES = 50_000;

  final Library library;
  final Loader.Compiler compiler;
  final BuiltinObjects builtins = new BuiltinObjects(this);
  final Shape emptyShape = new Shape(this);

  /** Stands in for the shape of an object whose properties are yet to be made. */
  final Shape unloadedShape = new Shape(this);

  final Shape arrayShape;

  /** Advances when a prototype that some cache relies on changes. */
  long epoch;

  boolean hasProxies;

  private final Map<String, Keys.Slot> slots = new HashMap<>();
  private final Map<String, Allocated> intrinsics = new HashMap<>();
  private final Map<CoreFunction, LinkedFunction> codes = new IdentityHashMap<>();
  private final Map<Variable, VariableCell> staticCells = new IdentityHashMap<>();
  private final int longestString;
  private int sharedShapes;
  private @Nullable JsObject objectPrototype;
  private @Nullable JsObject arrayPrototype;

  Realm(Library library, Loader.Compiler compiler, int longestString) {
    this.compiler = compiler;
    this.longestString = longestString;
    this.library = library;
    arrayShape = emptyShape.adding("length", OwnProperty.WRITABLE | OwnProperty.ARRAY_LENGTH);
  }

  Allocated intrinsic(String name) {
    Allocated value = intrinsics.get(name);
    if (value == null) {
      value = builtins.of(library.intrinsic(name));
      intrinsics.put(name, value);
    }
    return value;
  }

  JsObject object(String intrinsic) {
    return (JsObject) intrinsic(intrinsic);
  }

  JsObject global() {
    return object("globalThis");
  }

  JsObject objectPrototype() {
    if (objectPrototype == null) {
      objectPrototype = object("Object.prototype");
    }
    return objectPrototype;
  }

  /** Where a primitive that is not nullish finds its properties. */
  JsObject prototypeOf(Object primitive) {
    if (Rope.isString(primitive)) {
      return object("String.prototype");
    } else if (primitive instanceof Double) {
      return object("Number.prototype");
    } else if (primitive instanceof BigInteger) {
      return object("BigInt.prototype");
    }
    return object(primitive instanceof Boolean ? "Boolean.prototype" : "Symbol.prototype");
  }

  Keys.Slot slot(String name) {
    Keys.Slot slot = slots.get(name);
    if (slot == null) {
      slot = new Keys.Slot();
      slots.put(name, slot);
    }
    return slot;
  }

  LinkedFunction code(CoreFunction function) {
    LinkedFunction code = codes.get(function);
    if (code == null) {
      code = new LinkedFunction(function, this);
      codes.put(function, code);
    }
    return code;
  }

  VariableCell staticCell(Variable variable) {
    VariableCell cell = staticCells.get(variable);
    if (cell == null) {
      cell = new VariableCell(null);
      staticCells.put(variable, cell);
    }
    return cell;
  }

  boolean admitSharedShape() {
    if (sharedShapes == MOST_SHARED_SHAPES) {
      return false;
    }
    sharedShapes++;
    return true;
  }

  /** Gives back a new string or rope, unless it is too long. */
  Object checkLength(Object string) {
    if (Rope.length(string) > longestString) {
      throw Raise.rangeError("Invalid string length");
    }
    return string;
  }

  JsObject newObject(ObjectKind kind, @Nullable JsObject prototype, @Nullable Object origin) {
    return new JsObject(kind, emptyShape, prototype, origin);
  }

  /** A call of the proxy runs the given function's code, if there is one. */
  JsObject newProxy(Object whenCalled, Site origin) {
    JsObject proxy =
        whenCalled instanceof JsFunction function
            ? new JsFunction(this, null, origin, function.code(), VariableCell.NONE)
            : newObject(ObjectKind.PROXY, null, origin);
    proxy.shape = emptyShape;
    proxy.proxy = true;
    proxy.plainIndices = false;
    hasProxies = true;
    return proxy;
  }

  /** The array takes over the elements. */
  JsArray newArray(Object[] elements, Site origin) {
    if (arrayPrototype == null) {
      arrayPrototype = object("Array.prototype");
    }
    return new JsArray(arrayShape, arrayPrototype, origin, elements);
  }

  /** An object itself, or the wrapper of a primitive that is not nullish. */
  JsObject toObject(Object value, Site origin) {
    if (value instanceof JsObject object) {
      return object;
    }
    JsObject wrapper;
    if (Rope.isString(value)) {
      wrapper = new StringWrapper(emptyShape, prototypeOf(value), origin, value.toString());
      wrapper.define("length", (double) Rope.length(value), 0);
    } else if (value instanceof Double) {
      wrapper = newObject(ObjectKind.NUMBER, prototypeOf(value), origin);
    } else if (value instanceof BigInteger) {
      wrapper = newObject(ObjectKind.BIGINT, prototypeOf(value), origin);
    } else {
      ObjectKind kind = value instanceof Boolean ? ObjectKind.BOOLEAN : ObjectKind.SYMBOL;
      wrapper = newObject(kind, prototypeOf(value), origin);
    }
    wrapper.setSlot("value", Rope.flat(value));
    return wrapper;
  }
}
