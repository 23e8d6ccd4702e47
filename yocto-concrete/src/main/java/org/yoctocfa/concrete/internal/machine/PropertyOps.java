package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** The ops on properties: a quick way for elements and known shapes, and else {@link Access}. */
final class PropertyOps {
  private PropertyOps() {}

  static final class Get extends Op {
    private final Fetch object;
    private final Fetch key;

    Get(Instruction.Get get) {
      super(get);
      object = new Fetch(get.object());
      key = new Fetch(get.key());
    }

    @Override
    Op run(Frame frame) {
      Object base = object.read(frame);
      Object name = key.read(frame);
      Object element = base instanceof JsObject o ? o.element(Keys.smallIndex(name)) : null;
      if (element == null && base instanceof JsTypedArray array) {
        int index = Keys.smallIndex(name);
        element = index >= 0 && index < array.length() ? array.get(index) : null;
      }
      return element != null ? give(frame, element) : Access.get(this, frame, base, name);
    }
  }

  static final class GetNamed extends Op {
    private final Fetch object;
    private final String name;
    private final boolean isLength;
    private final ReadCache cache;
    private @Nullable Object lengthGetter;

    GetNamed(Instruction.Get get, String name) {
      super(get);
      this.name = name;
      object = new Fetch(get.object());
      isLength = name.equals("length");
      cache = ReadCache.inherited(name);
    }

    @Override
    Op run(Frame frame) {
      Object base = object.read(frame);
      if (base instanceof JsObject holder) {
        Object content = cache.read(holder);
        if (isLength && holder instanceof JsTypedArray array && isUsualLength(frame, content)) {
          return give(frame, (double) array.length());
        }
        return Access.deliver(this, frame, base, name, content);
      } else if (base instanceof Nullish) {
        return Access.get(this, frame, base, name);
      } else if (isLength && Rope.isString(base)) {
        return give(frame, (double) Rope.length(base));
      }
      return Access.deliver(
          this, frame, base, name, cache.read(frame.code.realm.prototypeOf(base)));
    }

    /**
     * Loops ask for the length of a typed array at each turn, so its getter is not worth a call.
     */
    private boolean isUsualLength(Frame frame, @Nullable Object content) {
      if (lengthGetter == null) {
        lengthGetter = frame.code.realm.intrinsic("get TypedArray.prototype.length");
      }
      return content instanceof OwnProperty.Accessor accessor && accessor.getter() == lengthGetter;
    }
  }

  static final class Put extends Op {
    private final Fetch object;
    private final Fetch key;
    private final Fetch value;

    Put(Instruction.Put put) {
      super(put);
      object = new Fetch(put.object());
      key = new Fetch(put.key());
      value = new Fetch(put.value());
    }

    @Override
    Op run(Frame frame) {
      Object base = object.read(frame);
      Object name = key.read(frame);
      Object stored = value.read(frame);
      int index = Keys.smallIndex(name);
      if (index >= 0 && base instanceof JsObject holder) {
        if (holder.element(index) != null) {
          holder.elements[index] = stored;
          return next;
        } else if (holder instanceof JsTypedArray array && array.accepts(stored)) {
          if (index < array.length()) {
            array.set(index, stored);
          }
          return next;
        } else if (holder.tryAddElement(index, stored)) {
          return next;
        }
      }
      return Access.put(this, frame, base, name, stored, null);
    }
  }

  static final class PutNamed extends Op {
    private final Fetch object;
    private final String name;
    private final Fetch value;
    private final WriteCache cache;

    PutNamed(Instruction.Put put, String name) {
      super(put);
      this.name = name;
      object = new Fetch(put.object());
      value = new Fetch(put.value());
      cache = new WriteCache(name);
    }

    @Override
    Op run(Frame frame) {
      Object base = object.read(frame);
      Object stored = value.read(frame);
      return base instanceof JsObject holder && cache.write(holder, stored)
          ? next
          : Access.put(this, frame, base, name, stored, cache);
    }
  }

  static final class Delete extends Op {
    private final Fetch object;
    private final Fetch key;

    Delete(Instruction.Delete delete) {
      super(delete);
      object = new Fetch(delete.object());
      key = new Fetch(delete.key());
    }

    @Override
    Op run(Frame frame) {
      Object base = object.read(frame);
      return base instanceof JsObject holder && holder.proxy
          ? slowPath(frame, "proxyRemove", base, key.read(frame), frame.isStrict())
          : give(frame, Access.delete(frame, base, key.read(frame)));
    }
  }
}
