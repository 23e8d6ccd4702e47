package org.yoctocfa.concrete.internal.machine;

import java.util.Objects;
import org.yoctocfa.syntax.internal.core.Instruction;

/** The ops that choose what runs next. */
final class ControlOps {
  private ControlOps() {}

  static final class Jump extends Op {
    private final int to;

    Jump(Instruction.Jump jump) {
      super(jump);
      to = jump.to();
    }

    @Override
    void link(Op[] ops) {
      next = ops[to];
    }

    @Override
    Op run(Frame frame) {
      return next;
    }
  }

  static final class Branch extends Op {
    private final Instruction.Branch branch;
    private final Fetch condition;
    private Op otherwise = this;

    Branch(Instruction.Branch branch) {
      super(branch);
      this.branch = branch;
      condition = new Fetch(branch.condition());
    }

    @Override
    void link(Op[] ops) {
      next = ops[branch.ifTrue()];
      otherwise = ops[branch.ifFalse()];
    }

    @Override
    Op run(Frame frame) {
      return Primitives.toBoolean(condition.read(frame)) ? next : otherwise;
    }
  }

  static final class Return extends Op {
    private final Fetch value;
    private final boolean allocatesThis;

    Return(Instruction.Return exit, boolean allocatesThis) {
      super(exit);
      this.allocatesThis = allocatesThis;
      value = new Fetch(exit.value());
    }

    @Override
    Op run(Frame frame) {
      Object result = value.read(frame);
      boolean constructed = allocatesThis && frame.newTarget != UNDEFINED;
      return frame.stack.pop(
          constructed && !(result instanceof JsObject) ? frame.receiver : result);
    }
  }

  static final class Throw extends Op {
    private final Fetch value;
    private final boolean rethrow;

    Throw(Instruction.Throw exit) {
      super(exit);
      value = new Fetch(exit.value());
      rethrow = exit.rethrow();
    }

    @Override
    Op run(Frame frame) {
      Object exception = value.read(frame);
      CallStack.Thrown thrown = frame.caught;
      if (!rethrow || thrown == null || thrown.value() != exception) {
        frame.at = this;
        thrown = new CallStack.Thrown(exception, frame.stack.placeOfThrow(exception));
      }
      return frame.stack.unwind(this, thrown);
    }
  }

  static final class Catch extends Op {
    Catch(Instruction.Catch handler) {
      super(handler);
    }

    @Override
    Op run(Frame frame) {
      return give(frame, Objects.requireNonNull(frame.caught).value());
    }
  }

  static final class Fail extends Op {
    private final Instruction.Fail fail;

    Fail(Instruction.Fail fail) {
      super(fail);
      this.fail = fail;
    }

    @Override
    Op run(Frame frame) {
      throw new Raise(fail.fault(), fail.message());
    }
  }
}
