package org.yoctocfa.syntax.internal.core;

import org.jspecify.annotations.Nullable;

/**
 * The operations on objects that the built-in library and lowered code are written over. Library
 * code spells {@code HAS_OWN} as {@code $hasOwn(o, k)}. None runs JavaScript or throws: the caller
 * sees to it that {@code o} is an object and {@code k} a primitive. A {@code kind} or {@code name}
 * is a constant string. One that changes an object gives {@code undefined}.
 *
 * <p>Proxies are the exception: on one, an operation takes its {@link #proxyPath}. To these
 * operations a proxy seems to have data properties only, whose values its {@code get} trap gives.
 */
public enum Primitive {
  /**
   * {@code (kind, prototype)}: an empty object. An ARRAY has length 0. Not FUNCTION or a wrapper.
   */
  CREATE,
  /** {@code (value, kind)}: whether any value is an object of that {@link ObjectKind}. */
  IS_KIND,
  /** {@code (value)}: whether any value can be constructed. */
  IS_CONSTRUCTOR,
  /**
   * {@code (value)}: an object itself, or a wrapper with the slot {@code value}. Not for nullish.
   */
  TO_OBJECT,
  /**
   * {@code (code)}: a proxy, whose slots the library then fills. A call of it runs the code of that
   * built-in function; with undefined it cannot be called.
   */
  NEW_PROXY,
  /** {@code (description)}: a new symbol, with the slot {@code description}. */
  NEW_SYMBOL,
  /**
   * {@code (name, message)}: an error like those that instructions raise, of that constructor. For
   * a module that cannot be loaded, a third operand says what a report should tell the user.
   */
  NEW_ERROR,
  /** {@code (o)}: an object or null. */
  GET_PROTOTYPE,
  /** {@code (o, prototype)}. The caller has ruled out cycles. */
  SET_PROTOTYPE,
  /** {@code (o)}. */
  IS_EXTENSIBLE,
  /** {@code (o)}. */
  PREVENT_EXTENSIONS,
  /** {@code (o)}: a new array of its own string keys, in the standard's order. */
  OWN_NAMES,
  /** {@code (o)}: a new array of its own symbol keys. */
  OWN_SYMBOLS,
  /** {@code (o)}: as {@code OWN_NAMES}, the enumerable ones. */
  ENUMERABLE_NAMES,
  /** {@code (o)}: a new array of the names that {@code for-in} visits, inherited ones too. */
  FOR_IN_NAMES,
  /** {@code (o, k)}, the key once listed by {@code FOR_IN_NAMES}: whether to visit it still. */
  STILL_HAS,
  /** {@code (o, k)}. */
  HAS_OWN,
  /** {@code (o, k)}, the key once listed as its own: whether it still is. */
  STILL_OWNS,
  /**
   * {@code (o)}: undefined if its own data property {@code done} is true; else the object. So an
   * analysis can leave an iterator's last result out of those whose {@code value} it reads.
   */
  UNLESS_DONE,
  /** {@code (o, k)}: of an own data property that exists; also the way to read a list in bounds. */
  OWN_VALUE,
  /** {@code (o, k)}: of an own accessor that exists; a function or undefined. */
  OWN_GETTER,
  /** {@code (o, k)}: as {@code OWN_GETTER}. */
  OWN_SETTER,
  /** {@code (o, k)}: of an own property; false if there is none. So are the next three. */
  IS_ACCESSOR,
  IS_WRITABLE,
  IS_ENUMERABLE,
  IS_CONFIGURABLE,
  /**
   * {@code (o, k, value, writable, enumerable, configurable)}, the last three booleans: adds or
   * replaces a property, unchecked. An index grows an array's length. A valid {@code length} drops
   * an array's elements, down to the first that is not configurable. A mapped argument is written
   * through, and unmapped if it is not writable.
   */
  DEFINE_VALUE,
  /** {@code (o, k, getter, setter, enumerable, configurable)}: as {@code DEFINE_VALUE}. */
  DEFINE_ACCESSOR,
  /** {@code (array, value)}: adds a plain element at the end, unchecked. */
  APPEND,
  /**
   * {@code (value)}: true only for an array that has no holes, and whose elements can be changed,
   * added and deleted without anything standing in the way or being run.
   */
  IS_PACKED,
  /** {@code (value, index)}, the index once below the length: whether it is packed and still is. */
  HAS_ELEMENT,
  /**
   * {@code (array, start, count, items)}: replaces a stretch within a packed array by the elements
   * of a new one.
   */
  SPLICE,
  /** {@code (o, name)}, spelled {@code o.$name}: a hidden slot, which has been written before. */
  GET_SLOT,
  /** {@code (o, name, value)}, spelled {@code o.$name = value}. */
  SET_SLOT,
  /**
   * {@code (value, name, key)}: whether any value has a private element. The key is an object that
   * stands for one evaluation of a private name, and the name is the same for them all.
   */
  HAS_PRIVATE,
  /** {@code (o, name, key)}: of a private element that exists. */
  GET_PRIVATE,
  /** {@code (o, name, key, value)}: adds or replaces a private element, even of a frozen object. */
  SET_PRIVATE,
  /**
   * {@code (arguments, index)}, the index a constant: the parameter of a mapped arguments object.
   */
  GET_PARAMETER,
  /** {@code (arguments, index, value)}. */
  SET_PARAMETER,
  /**
   * {@code (o, name, value)}: as {@code SET_SLOT}, but an analysis keeps the earlier values too.
   */
  ADD_TO_SLOT,
  /**
   * {@code (name, values...)}: stops a run. An analysis reports it, hands it the values, and goes
   * on with an unknown result.
   */
  UNMODELLED,
  /** {@code (values...)}: as {@code UNMODELLED}, but with nothing to report. Only for analyses. */
  CALL_UNKNOWN,
  /**
   * {@code (value)}: the value escapes, and unknown code changes all that has escaped. Gives an
   * unknown value. Only for analyses.
   */
  CHANGE_ESCAPED,
  /** {@code ()}: unknown code calls or constructs an escaped function. Only for analyses. */
  CALL_ESCAPED;

  /**
   * The library's function that takes over, with the same operands, when the first is a proxy. For
   * {@code FOR_IN_NAMES} and {@code STILL_HAS}, also when it inherits from one.
   */
  public @Nullable String proxyPath() {
    return switch (this) {
      case GET_PROTOTYPE -> "proxyPrototype";
      case SET_PROTOTYPE -> "changePrototype";
      case IS_EXTENSIBLE -> "proxyIsExtensible";
      case PREVENT_EXTENSIONS -> "closeProxy";
      case OWN_NAMES -> "proxyNames";
      case OWN_SYMBOLS -> "proxySymbols";
      case ENUMERABLE_NAMES -> "proxyEnumerableNames";
      case FOR_IN_NAMES -> "proxyForInNames";
      case STILL_HAS -> "proxyStillHas";
      case HAS_OWN -> "proxyHasOwn";
      case STILL_OWNS, IS_ACCESSOR -> "proxyDenies";
      case OWN_VALUE -> "slowGet";
      case IS_WRITABLE -> "proxyIsWritable";
      case IS_ENUMERABLE -> "proxyIsEnumerable";
      case IS_CONFIGURABLE -> "proxyIsConfigurable";
      case DEFINE_VALUE -> "proxyDefineValue";
      case DEFINE_ACCESSOR -> "proxyDefineAccessor";
      default -> null;
    };
  }

  /** Whether it looks at inherited properties too. */
  public boolean followsPrototypes() {
    return this == FOR_IN_NAMES || this == STILL_HAS;
  }
}
