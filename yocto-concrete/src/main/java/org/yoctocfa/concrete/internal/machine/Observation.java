package org.yoctocfa.concrete.internal.machine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Variable;

/**
 * Takes steps under the eyes of an observer. The ops know nothing of it, so it is free if unused.
 */
final class Observation {
  private final Observer observer;

  /** The frames in progress that are not built in, innermost first, the script's aside. */
  private final Deque<Frame> calls = new ArrayDeque<>();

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
    Op next = frame.isBuiltIn() ? op.run(frame) : userStep(op, frame);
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
    } else if (op.instruction instanceof Instruction.Return && top.at.target >= 0) {
      observer.computed(top.at.instruction, Rope.flat(top.registers[top.at.target]));
    }
    return next;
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
