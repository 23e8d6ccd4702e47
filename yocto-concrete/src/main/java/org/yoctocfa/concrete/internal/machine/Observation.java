package org.yoctocfa.concrete.internal.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * Takes steps under the eyes of an observer. The ops know nothing of it, so it is free if unused.
 */
final class Observation {
  private final Observer observer;

  /** The frames in progress that are not built in, innermost first, the script's aside. */
  private final Deque<Frame> calls = new ArrayDeque<>();

  /** For each closure that a built-in has made, the user's instruction that it was made for. */
  private final Map<Object, Site> registrations = new WeakHashMap<>();

  Observation(Observer observer) {
    this.observer = observer;
  }

  Op step(Op op, Frame frame) {
    while (!calls.isEmpty() && calls.element().depth > frame.depth) {
      calls.pop();
    }
    if (op instanceof LoadCodeOp loading) {
      observer.loaded(loading.load, loading.find(frame));
    }
    if (selectsBuiltIn(op.instruction, frame) || changesBuiltIn(op.instruction, frame)) {
      observer.selectedBuiltIn(frame.isBuiltIn() ? frame.user().site() : op.instruction.site());
    }
    Op next = frame.isBuiltIn() ? op.run(frame) : userStep(op, frame);
    if (op.instruction instanceof Instruction.NewClosure && frame.isBuiltIn()) {
      Site registration = registrationOf(frame);
      registrations.put(
          frame.registers[op.target], registration == null ? frame.user().site() : registration);
    }
    Frame top = frame.stack.top;
    if (top.isBuiltIn()) {
      if (top.caller == frame) {
        observer.enteredBuiltIn(top.code.function);
      }
      return next;
    }
    if (top.caller == frame) {
      calls.push(top);
      observer.entered(frame.user().site(), top.code.function);
      Site registration = registrationOf(frame);
      if (registration != null) {
        observer.enteredByJob(registration, top.code.function);
      }
    } else if (op.instruction instanceof Instruction.Return && top.at.target >= 0) {
      observer.computed(top.at.instruction, Rope.flat(top.registers[top.at.target]));
    }
    return next;
  }

  /** Null unless only built-ins have run between a job and the frame. */
  private @Nullable Site registrationOf(Frame frame) {
    for (Frame at = frame; at.isBuiltIn() && at.caller != null; at = at.caller) {
      if (at.caller.at.instruction instanceof Instruction.Call call && call.job()) {
        return registrations.get(at.callee);
      }
    }
    return null;
  }

  /** Whether it writes, defines or deletes a property of a built-in, under a computed name. */
  private static boolean changesBuiltIn(Instruction instruction, Frame frame) {
    Primitive primitive = instruction instanceof Instruction.Operate on ? on.primitive() : null;
    boolean named =
        instruction instanceof Instruction.Put
            || instruction instanceof Instruction.Delete
            || primitive == Primitive.DEFINE_VALUE
            || primitive == Primitive.DEFINE_ACCESSOR;
    boolean computed =
        named
            ? instruction.operands().get(1) instanceof Operand.Register
            : primitive == Primitive.APPEND || primitive == Primitive.SPLICE;
    return computed
        && new Fetch(instruction.operands().get(0)).read(frame) instanceof JsObject object
        && object.origin() instanceof Builtin;
  }

  private static boolean selectsBuiltIn(Instruction instruction, Frame frame) {
    if (!(instruction instanceof Instruction.Get || instruction instanceof Instruction.Put)
        || !(instruction.operands().get(1) instanceof Operand.Register name)) {
      return false;
    }
    Object key = Rope.flat(new Fetch(name).read(frame));
    Object start = Rope.flat(new Fetch(instruction.operands().get(0)).read(frame));
    if (key instanceof JsObject || start instanceof Nullish) {
      return false;
    }
    JsObject holder =
        start instanceof JsObject object ? object : frame.code.realm.prototypeOf(start);
    while (holder != null && !holder.isProxy() && holder.own(Keys.of(key)) == null) {
      holder = holder.prototype();
    }
    return holder != null && holder.origin() instanceof Builtin;
  }

  void exhausted() {
    observer.exhausted();
  }

  private Op userStep(Op op, Frame frame) {
    Instruction instruction = op.instruction;
    Object last = lastOperand(instruction, frame);
    Op next;
    try {
      next = op.run(frame);
    } catch (Raise raise) {
      observer.stepped(instruction, calls.size(), null);
      if (raise.fault != null) {
        observer.failed(instruction, raise.fault);
      }
      throw raise;
    } catch (CallStack.Halt halt) {
      observer.stepped(instruction, calls.size(), last);
      throw halt;
    }
    boolean done = frame.stack.top == frame;
    Object result = done && op.target >= 0 ? Rope.flat(frame.registers[op.target]) : null;
    observer.stepped(instruction, calls.size(), op.target >= 0 ? result : last);
    if (result != null) {
      observer.computed(instruction, result);
    }
    Variable variable = instruction.assigned();
    if (done && variable != null && last != null) {
      observer.assigned(instruction, variable, last);
    }
    return next;
  }

  private static @Nullable Object lastOperand(Instruction instruction, Frame frame) {
    if (instruction.target() != null && instruction.assigned() == null) {
      return null;
    }
    List<Operand> operands = instruction.operands();
    return operands.isEmpty()
        ? null
        : Rope.flat(new Fetch(operands.get(operands.size() - 1)).read(frame));
  }
}
