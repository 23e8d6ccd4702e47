package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Variable;

/** The ops on static variables, whose one cell belongs to the realm. */
final class StaticCellOps {
  private StaticCellOps() {}

  /** The cell is there from the start, and keeps a value that it has. */
  static final class Declare extends Op {
    private final VariableCell cell;
    private final @Nullable Fetch value;

    Declare(Instruction.Declare declare, Realm realm) {
      super(declare);
      cell = realm.staticCell(declare.variable());
      value = declare.value() == null ? null : new Fetch(declare.value());
    }

    @Override
    Op run(Frame frame) {
      if (cell.value == null && value != null) {
        cell.value = value.read(frame);
      }
      return next;
    }
  }

  static final class Load extends Op {
    private final VariableCell cell;
    private final String name;

    Load(Instruction.Load load, Variable variable, Realm realm) {
      super(load);
      cell = realm.staticCell(variable);
      name = variable.name();
    }

    @Override
    Op run(Frame frame) {
      Object value = cell.value;
      if (value == null) {
        throw new Raise(Fault.UNINITIALIZED_VARIABLE, ErrorMessages.uninitialized(name));
      }
      return give(frame, value);
    }
  }

  static final class Store extends Op {
    private final VariableCell cell;
    private final Fetch value;

    Store(Instruction.Store store, Realm realm) {
      super(store);
      cell = realm.staticCell(store.assigned());
      value = new Fetch(store.value());
    }

    @Override
    Op run(Frame frame) {
      cell.value = value.read(frame);
      return next;
    }
  }
}
