package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** The standard's rules for getting, putting and deleting a property of any value. */
final class Access {
  private Access() {}

  static Op get(Op op, Frame frame, Object base, Object name) {
    if (base instanceof Nullish) {
      throw new Raise(
          Fault.PROPERTY_OF_NULLISH, ErrorMessages.ofNullish("read", "reading", base, name));
    } else if (name instanceof JsObject) {
      return op.slowPath(frame, "slowGet", base, name);
    }
    Object key = Keys.of(name);
    OwnProperty own = own(base, key);
    OwnProperty found = own != null ? own : inherited(frame, base, key);
    return deliver(op, frame, base, name, found == null ? null : found.content());
  }

  /** Completes a read, given the content of the property if there is one. */
  static Op deliver(Op op, Frame frame, Object base, Object name, @Nullable Object content) {
    if (content == null) {
      JsObject proxy = proxyInChain(frame, base);
      return proxy == null || isClaimed(base, Keys.of(name))
          ? op.give(frame, Op.UNDEFINED)
          : op.slowPath(frame, "proxyGet", proxy, name, base);
    } else if (content instanceof OwnProperty.Accessor accessor) {
      return accessor.getter() instanceof JsFunction getter
          ? frame.stack.call(op, getter, base)
          : op.give(frame, Op.UNDEFINED);
    }
    return op.give(frame, content);
  }

  /** A cache learns of a write that turns out to be plain. */
  static Op put(
      Op op, Frame frame, Object base, Object name, Object value, @Nullable WriteCache cache) {
    if (base instanceof Nullish) {
      throw new Raise(
          Fault.PROPERTY_OF_NULLISH, ErrorMessages.ofNullish("set", "setting", base, name));
    } else if (name instanceof JsObject) {
      return op.slowPath(frame, frame.isStrict() ? "slowPut" : "slowPutSloppy", base, name, value);
    }
    Object key = Keys.of(name);
    if (base instanceof JsTypedArray array && array.claims(key)) {
      return putElement(op, frame, array, name, value);
    }
    OwnProperty own = own(base, key);
    OwnProperty found = own != null ? own : inherited(frame, base, key);
    if (found == null && isClaimed(base, key)) {
      return op.next;
    }
    JsObject proxy = found == null ? proxyInChain(frame, base) : null;
    if (proxy != null) {
      return op.slowPath(frame, "proxyPut", proxy, name, value, base, frame.isStrict());
    } else if (found != null && found.setter() instanceof JsFunction setter) {
      return frame.stack.call(op, setter, base, value);
    }
    if ((found != null && !found.isWritable())
        || !(base instanceof JsObject object)
        || (own == null && !object.admits(key))) {
      if (frame.isStrict()) {
        throw Raise.typeError(ErrorMessages.refusedPut(base, key, found));
      }
      return op.next;
    }
    int attributes = own == null ? OwnProperty.PLAIN : own.attributes();
    if ((attributes & OwnProperty.ARRAY_LENGTH) != 0 && !isPlainResize(object, value)) {
      String slowPath = frame.isStrict() ? "setArrayLength" : "setArrayLengthSloppy";
      return op.slowPath(frame, slowPath, object, value);
    }
    if (cache == null) {
      object.define(key, value, attributes);
    } else {
      cache.define(object, value, attributes);
    }
    return op.next;
  }

  private static Op putElement(Op op, Frame frame, JsTypedArray array, Object name, Object value) {
    if (!array.accepts(value)) {
      return op.slowPath(frame, "slowPutElement", array, name, value);
    }
    array.store(name, value);
    return op.next;
  }

  /** Whether the search for a key ends at a typed array. */
  static boolean isClaimed(Object base, Object key) {
    JsObject holder = base instanceof JsObject object ? object : null;
    while (holder != null && !holder.claims(key)) {
      holder = holder.prototype;
    }
    return holder != null;
  }

  static boolean delete(Frame frame, Object base, Object name) {
    if (base instanceof Nullish) {
      throw new Raise(Fault.PROPERTY_OF_NULLISH, "Cannot convert undefined or null to object");
    }
    Object key = Keys.of(name);
    OwnProperty own = own(base, key);
    if (own == null) {
      return true;
    }
    boolean removable = own.isConfigurable() && !((JsObject) base).claims(key);
    if (removable) {
      ((JsObject) base).remove(key);
    } else if (frame.isStrict()) {
      throw Raise.typeError(ErrorMessages.refusedDelete(base, key));
    }
    return removable;
  }

  private static @Nullable JsObject proxyInChain(Frame frame, Object base) {
    Realm realm = frame.code.realm;
    return realm.hasProxies
        ? (base instanceof JsObject object ? object : realm.prototypeOf(base)).proxyInChain()
        : null;
  }

  private static boolean isPlainResize(JsObject array, Object length) {
    return array.plainIndices && Keys.smallIndex(length) >= 0;
  }

  private static @Nullable OwnProperty own(Object base, Object key) {
    if (base instanceof JsObject object) {
      return object.own(key);
    }
    return Rope.isString(base) ? StringWrapper.propertyOf(base, key) : null;
  }

  private static @Nullable OwnProperty inherited(Frame frame, Object base, Object key) {
    if (base instanceof JsObject object && object.claims(key)) {
      return null;
    }
    JsObject prototype =
        base instanceof JsObject object ? object.prototype : frame.code.realm.prototypeOf(base);
    return prototype == null ? null : prototype.lookUp(key);
  }
}
