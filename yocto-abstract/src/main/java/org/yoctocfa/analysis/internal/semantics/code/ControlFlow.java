package org.yoctocfa.analysis.internal.semantics.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Probe;

/** Where control can go in one function, and which registers each instruction reads. */
public final class ControlFlow {
  private static final int[] NOWHERE = {};

  private final CoreFunction function;
  private final List<Instruction> code;
  private final BitSet targets = new BitSet();
  private final int[] lastJumpBack;

  public ControlFlow(CoreFunction function) {
    this.function = function;
    this.code = function.code();
    this.lastJumpBack = new int[code.size()];
    Arrays.fill(lastJumpBack, -1);
    for (int index = 0; index < code.size(); index++) {
      Instruction instruction = code.get(index);
      if (instruction instanceof Instruction.Catch) {
        targets.set(index);
      } else if (instruction instanceof Instruction.Jump
          || instruction instanceof Instruction.Branch) {
        for (int target : successors(index)) {
          targets.set(target);
          if (target <= index) {
            lastJumpBack[target] = index;
          }
        }
      }
    }
  }

  public List<Instruction> code() {
    return code;
  }

  /** Whether something jumps or throws to it. */
  public boolean isTarget(int index) {
    return targets.get(index);
  }

  public boolean isLoopHead(int index) {
    return lastJumpBack[index] >= 0;
  }

  /** Where the loop that starts here ends, or -1. */
  public int lastJumpBackTo(int index) {
    return lastJumpBack[index];
  }

  /** The head of the outermost loop around an instruction, or -1. */
  public int outermostLoopAround(int index) {
    for (int head = targets.nextSetBit(0);
        head >= 0 && head <= index;
        head = targets.nextSetBit(head + 1)) {
      if (lastJumpBack[head] >= index) {
        return head;
      }
    }
    return -1;
  }

  CoreFunction function() {
    return function;
  }

  /** An extra register, which holds what a handler is about to catch. */
  public int thrown() {
    return function.registers();
  }

  /** Where it goes when it does not throw; for a branch, first the way of true. */
  public int[] successors(int index) {
    Instruction instruction = code.get(index);
    if (instruction instanceof Instruction.Jump jump) {
      return new int[] {jump.to()};
    } else if (instruction instanceof Instruction.Branch branch) {
      return new int[] {branch.ifTrue(), branch.ifFalse()};
    }
    boolean ends =
        instruction instanceof Instruction.Return
            || instruction instanceof Instruction.Throw
            || instruction instanceof Instruction.Fail;
    return ends ? NOWHERE : new int[] {index + 1};
  }

  /** The handler that it may throw to, or -1. */
  public int handler(int index) {
    int handler = function.handler(index);
    if (handler < 0) {
      return handler;
    }
    Instruction instruction = code.get(index);
    boolean safe =
        instruction instanceof Instruction.Move
            || instruction instanceof Instruction.Jump
            || instruction instanceof Instruction.Branch
            || instruction instanceof Instruction.Return;
    return safe ? -1 : handler;
  }

  /** The instruction that has just made the condition of a branch, if it tests its operands. */
  public @Nullable Instruction test(int index) {
    if (!(code.get(index) instanceof Instruction.Branch branch)) {
      return null;
    }
    int first = index;
    while (first > 0 && !isTarget(first) && code.get(first - 1).site() instanceof Probe) {
      first--;
    }
    if (first == 0 || isTarget(first)) {
      return null;
    }
    Instruction before = code.get(first - 1);
    boolean tests =
        before instanceof Instruction.Unary
            || before instanceof Instruction.Binary
            || before instanceof Instruction.Move
            || (before instanceof Instruction.Operate operate
                && operate.primitive() == Primitive.IS_KIND);
    Register target = before.target();
    if (!tests || target == null || !isRegister(branch.condition(), target.index())) {
      return null;
    }
    for (Operand operand : before.operands()) {
      if (isRegister(operand, target.index())) {
        return null;
      }
    }
    return before;
  }

  private static boolean isRegister(Operand operand, int index) {
    return operand instanceof Register register && register.index() == index;
  }

  /** Its operands; for a branch, the condition and then the operands of its test. */
  public List<Operand> operands(int index) {
    Instruction instruction = code.get(index);
    if (instruction instanceof Instruction.Catch) {
      return List.of(new Register(thrown()));
    }
    Instruction test = test(index);
    if (test == null) {
      return instruction.operands();
    }
    List<Operand> all = new ArrayList<>(instruction.operands());
    all.addAll(test.operands());
    return all;
  }
}
