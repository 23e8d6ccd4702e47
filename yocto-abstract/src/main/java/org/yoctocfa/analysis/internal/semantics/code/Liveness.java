package org.yoctocfa.analysis.internal.semantics.code;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Register;

/** Which registers may still be read. */
public final class Liveness {
  private static final BitSet NONE = new BitSet();

  private final ControlFlow control;
  private final @Nullable BitSet[] before;
  private final boolean everywhere;

  /** Unless {@code everywhere}, it answers only for the targets of jumps. */
  public Liveness(ControlFlow control, boolean everywhere) {
    this.control = control;
    this.everywhere = everywhere;
    this.before = new BitSet[control.code().size()];
    boolean again = true;
    while (again) {
      again = sweep();
    }
  }

  /** Never change it. */
  public BitSet before(int index) {
    BitSet live = index < before.length ? before[index] : null;
    return live == null ? NONE : live;
  }

  /** One pass from the end; true if it changed the head of a loop. */
  private boolean sweep() {
    boolean again = false;
    BitSet live = new BitSet();
    for (int index = before.length - 1; index >= 0; index--) {
      Instruction instruction = control.code().get(index);
      int[] successors = control.successors(index);
      if (successors.length != 1 || successors[0] != index + 1) {
        live.clear();
        for (int successor : successors) {
          live.or(before(successor));
        }
      }
      Register target = instruction.target();
      if (target != null) {
        live.clear(target.index());
      }
      if (control.handler(index) >= 0) {
        live.or(before(control.handler(index)));
        live.clear(control.thrown());
      }
      for (Operand operand : control.operands(index)) {
        if (operand instanceof Register register) {
          live.set(register.index());
        }
      }
      if ((everywhere || control.isTarget(index)) && !live.equals(before(index))) {
        before[index] = (BitSet) live.clone();
        again |= control.isLoopHead(index);
      }
    }
    return again;
  }
}
