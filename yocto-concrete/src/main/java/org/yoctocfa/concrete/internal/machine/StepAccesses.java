package org.yoctocfa.concrete.internal.machine;

import java.util.List;
import org.yoctocfa.concrete.RunListener.Access.Kind;
import org.yoctocfa.concrete.internal.library.NativeEffects;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Variable;

/** Finds what one step reads, before it is taken, and what it has written, once it is done. */
final class StepAccesses {
  private final Listening listening;

  /** Kept from before the step, whose result may take the register of one of them. */
  private Object[] operands = JsObject.NOTHING;

  /** Whether the property that the step deletes was there. */
  private boolean existed;

  // Both are set by before().
  @SuppressWarnings("NullAway.Init")
  private Instruction instruction;

  @SuppressWarnings("NullAway.Init")
  private Frame frame;

  StepAccesses(Listening listening) {
    this.listening = listening;
  }

  void before(Instruction next, Frame in) {
    instruction = next;
    frame = in;
    if (next instanceof Instruction.Load load) {
      variable(false, load.cell());
    } else if (next instanceof Instruction.LoadGlobal load) {
      property(false, in.code.realm.global(), load.name());
    } else if (next instanceof Instruction.Get) {
      fetch();
      property(false, operands[0], operands[1]);
    } else if (next instanceof Instruction.Binary test && test.operator() == BinaryOperator.IN) {
      fetch();
      property(false, operands[1], operands[0]);
    } else if (next instanceof Instruction.Delete) {
      fetch();
      existed = operands[0] instanceof JsObject object && object.own(Keys.of(operands[1])) != null;
    } else if (next instanceof Instruction.Operate operate) {
      fetch();
      switch (operate.primitive()) {
        case OWN_VALUE, HAS_OWN -> property(false, operands[0], operands[1]);
        case GET_SLOT, GET_PRIVATE, GET_PROTOTYPE -> internal(false, operands[0]);
        default -> {}
      }
    } else if (next instanceof Instruction.Put || next instanceof Instruction.Native) {
      fetch();
    }
  }

  void after(Instruction done, Frame in) {
    if (done instanceof Instruction.Store store) {
      variable(true, store.cell());
    } else if (done instanceof Instruction.StoreGlobal store) {
      assigned(in.code.realm.global(), store.name());
    } else if (done instanceof Instruction.Put) {
      assigned(operands[0], operands[1]);
    } else if (done instanceof Instruction.Delete) {
      if (existed && ((JsObject) operands[0]).own(Keys.of(operands[1])) == null) {
        property(true, operands[0], operands[1]);
      }
    } else if (done instanceof Instruction.Operate operate) {
      switch (operate.primitive()) {
        case DEFINE_VALUE, DEFINE_ACCESSOR -> property(true, operands[0], operands[1]);
        case APPEND -> {
          property(true, operands[0], (double) ((JsArray) operands[0]).length() - 1);
          property(true, operands[0], "length");
        }
        case SPLICE -> property(true, operands[0], "length");
        case SET_SLOT, ADD_TO_SLOT, SET_PRIVATE, SET_PROTOTYPE, PREVENT_EXTENSIONS ->
            internal(true, operands[0]);
        default -> {}
      }
    } else if (done instanceof Instruction.Native call) {
      for (int i = 0; i < operands.length; i++) {
        if (NativeEffects.changes(call.name(), i)) {
          internal(true, operands[i]);
        }
      }
    }
  }

  private void fetch() {
    List<Operand> all = instruction.operands();
    operands = Fetch.readAll(Fetch.all(all), frame);
    for (int i = 0; i < operands.length; i++) {
      operands[i] = Rope.flat(operands[i]);
    }
  }

  /** An assignment in sloppy code may have been refused in silence. */
  private void assigned(Object holder, Object key) {
    OwnProperty own = holder instanceof JsObject object ? object.own(Keys.of(key)) : null;
    if (own != null && own.isWritable()) {
      property(true, holder, key);
    }
  }

  private void variable(boolean write, int index) {
    Variable variable = frame.code.function.cells().all().get(index);
    VariableCell cell =
        variable.isStatic() ? frame.code.realm.staticCell(variable) : frame.cells[index];
    listening.report(
        write, frame, instruction, cell, variable, Kind.VARIABLE, variable.name(), cell.value);
  }

  /** A key that is an object, and any key of a proxy, take a slow path that has its own steps. */
  private void property(boolean write, Object holder, Object key) {
    if (holder instanceof JsObject object && !object.isProxy() && !(key instanceof JsObject)) {
      boolean symbol = key instanceof JsSymbol;
      String name = symbol ? "" : Primitives.toString(key);
      OwnProperty own = object.own(Keys.of(key));
      Object content = own == null || own.isAccessor() ? null : own.value();
      listening.report(
          write,
          frame,
          instruction,
          object,
          null,
          symbol ? Kind.SYMBOL : Kind.PROPERTY,
          name,
          content);
    }
  }

  private void internal(boolean write, Object holder) {
    if (holder instanceof JsObject object) {
      listening.report(write, frame, instruction, object, null, Kind.INTERNAL, "", null);
    }
  }
}
