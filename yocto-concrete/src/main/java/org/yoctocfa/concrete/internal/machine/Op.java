package org.yoctocfa.concrete.internal.machine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** An instruction made ready to run: its operands decoded, its successors linked, its caches. */
abstract class Op {
  static final Object UNDEFINED = Nullish.UNDEFINED;

  final Instruction instruction;

  /** The register that gets the result, or -1. */
  final int target;

  Op next = this;
  @Nullable Op handler;

  Op(Instruction instruction) {
    Operand.Register register = instruction.target();
    this.instruction = instruction;
    this.target = register == null ? -1 : register.index();
  }

  /** Takes one step. The op that it gives belongs to the frame that is then on top. */
  abstract Op run(Frame frame);

  /** Resolves jumps, given all the ops of the function. */
  void link(Op[] ops) {}

  /** Completes with a result. */
  final Op give(Frame frame, Object result) {
    frame.registers[target] = result;
    return next;
  }

  /** Leaves the rest of the instruction to a function of the library. */
  final Op slowPath(Frame frame, @Nullable String name, Object... arguments) {
    Object function = frame.code.realm.intrinsic(Objects.requireNonNull(name));
    return frame.stack.call(this, (JsFunction) function, UNDEFINED, arguments);
  }
}
