package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;

/** The ops on registers, cells and global variables. */
final class VariableOps {
  private VariableOps() {}

  static final class Move extends Op {
    private final Fetch source;

    Move(Instruction.Move move) {
      super(move);
      source = new Fetch(move.source());
    }

    @Override
    Op run(Frame frame) {
      return give(frame, source.read(frame));
    }
  }

  static final class Declare extends Op {
    private final int cell;
    private final @Nullable Fetch value;

    Declare(Instruction.Declare declare) {
      super(declare);
      cell = declare.cell();
      value = declare.value() == null ? null : new Fetch(declare.value());
    }

    @Override
    Op run(Frame frame) {
      frame.cells[cell] = new VariableCell(value == null ? null : value.read(frame));
      return next;
    }
  }

  static final class Load extends Op {
    private final int cell;

    Load(Instruction.Load load) {
      super(load);
      cell = load.cell();
    }

    @Override
    Op run(Frame frame) {
      Object value = frame.cells[cell].value;
      if (value == null) {
        String name = frame.code.function.cells().all().get(cell).name();
        throw new Raise(Fault.UNINITIALIZED_VARIABLE, ErrorMessages.uninitialized(name));
      }
      return give(frame, value);
    }
  }

  static final class Store extends Op {
    private final int cell;
    private final Fetch value;

    Store(Instruction.Store store) {
      super(store);
      cell = store.cell();
      value = new Fetch(store.value());
    }

    @Override
    Op run(Frame frame) {
      frame.cells[cell].value = value.read(frame);
      return next;
    }
  }

  static final class DeclareGlobal extends Op {
    private final String name;
    private final @Nullable Fetch value;

    DeclareGlobal(Instruction.DeclareGlobal declare) {
      super(declare);
      name = declare.variable().name();
      value = declare.value() == null ? null : new Fetch(declare.value());
    }

    @Override
    Op run(Frame frame) {
      JsObject global = frame.code.realm.global();
      OwnProperty existing = global.own(name);
      if (existing != null && value == null) {
        return next;
      } else if (existing != null && !existing.isConfigurable() && !existing.isWritable()) {
        throw Raise.typeError("Cannot redefine property: " + name);
      }
      Object initial = value == null ? UNDEFINED : value.read(frame);
      global.define(name, initial, OwnProperty.WRITABLE | OwnProperty.ENUMERABLE);
      return next;
    }
  }

  static final class LoadGlobal extends Op {
    private final Instruction.LoadGlobal load;
    private final JsObject global;
    private final ReadCache cache;

    LoadGlobal(Instruction.LoadGlobal load, JsObject global) {
      super(load);
      this.load = load;
      this.global = global;
      cache = ReadCache.inherited(load.name());
    }

    @Override
    Op run(Frame frame) {
      Object content = cache.read(global);
      if (content == null && !load.optional()) {
        JsObject proxy = global.proxyInChain();
        if (proxy != null) {
          return slowPath(frame, "proxyGlobal", proxy, load.name());
        }
        throw notDefined(load.name());
      }
      return Access.deliver(this, frame, global, load.name(), content);
    }
  }

  static final class StoreGlobal extends Op {
    private final String name;
    private final Fetch value;
    private final JsObject global;
    private final WriteCache cache;

    StoreGlobal(Instruction.StoreGlobal store, JsObject global) {
      super(store);
      this.global = global;
      name = store.name();
      value = new Fetch(store.value());
      cache = new WriteCache(name);
    }

    @Override
    Op run(Frame frame) {
      Object stored = value.read(frame);
      if (cache.write(global, stored)) {
        return next;
      } else if (frame.isStrict() && global.lookUp(name) == null && global.proxyInChain() == null) {
        throw notDefined(name);
      }
      return Access.put(this, frame, global, name, stored, cache);
    }
  }

  private static Raise notDefined(String name) {
    return new Raise(Fault.UNDEFINED_VARIABLE, name + " is not defined");
  }
}
