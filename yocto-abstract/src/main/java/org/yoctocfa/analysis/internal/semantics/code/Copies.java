package org.yoctocfa.analysis.internal.semantics.code;

import java.util.List;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;

/**
 * Finds the reads and writes that make up {@code to[k] = from[k]}, so that they can be analyzed
 * once for each key (Sridharan et al., "Correlation tracking for points-to analysis of
 * JavaScript").
 */
final class Copies {
  private Copies() {}

  /** The index of the {@code Get} whose value an instruction writes under the same key, or -1. */
  static int readFor(int index, ControlFlow control, Ssa ssa) {
    Instruction write = control.code().get(index);
    if (!is(write, Instruction.Put.class, Primitive.DEFINE_VALUE)
        || !(write.operands().get(1) instanceof Register key)
        || !(write.operands().get(2) instanceof Register value)) {
      return -1;
    }
    int read = ssa.definition(ssa.root(ssa.read(index, value.index())));
    if (read < 0
        || !is(control.code().get(read), Instruction.Get.class, Primitive.OWN_VALUE)
        || !(control.code().get(read).operands().get(1) instanceof Register readKey)) {
      return -1;
    }
    int first = ssa.root(ssa.read(read, readKey.index()));
    int second = ssa.root(ssa.read(index, key.index()));
    return first == second || loadSame(ssa.definition(first), ssa.definition(second), control)
        ? read
        : -1;
  }

  private static boolean is(Instruction instruction, Class<?> ordinary, Primitive primitive) {
    return ordinary.isInstance(instruction)
        || (instruction instanceof Instruction.Operate operate && operate.primitive() == primitive);
  }

  /** Whether two instructions load one cell, with nothing between that could change it. */
  private static boolean loadSame(int one, int other, ControlFlow control) {
    List<Instruction> code = control.code();
    if (one < 0
        || other < 0
        || !(code.get(one) instanceof Instruction.Load first)
        || !(code.get(other) instanceof Instruction.Load second)
        || first.cell() != second.cell()
        || !control.function().cells().all().get(first.cell()).isFixed()) {
      return false;
    }
    for (int index = Math.min(one, other); index <= Math.max(one, other); index++) {
      if (control.isLoopHead(index)
          || (code.get(index) instanceof Instruction.Declare declare
              && declare.cell() == first.cell())) {
        return false;
      }
    }
    return true;
  }
}
