package org.yoctocfa.analysis.internal.semantics.code;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;

/** Finds the accesses whose object an earlier access has already shown not to be nullish. */
final class Dereferences {
  private Dereferences() {}

  /** One pass will do: a way round a loop only shows more. */
  static BitSet repeated(ControlFlow control, Ssa ssa) {
    BitSet repeated = new BitSet();
    Map<Integer, BitSet> waiting = new HashMap<>();
    BitSet shown = new BitSet();
    for (int index = 0; index < control.code().size(); index++) {
      if (!ssa.isReachable(index)) {
        continue;
      } else if (control.isTarget(index)) {
        shown = Objects.requireNonNullElseGet(waiting.remove(index), BitSet::new);
      }
      if (control.handler(index) >= 0) {
        arrive(waiting, control.handler(index), shown);
      }
      Instruction instruction = control.code().get(index);
      if ((instruction instanceof Instruction.Get || instruction instanceof Instruction.Put)
          && instruction.operands().get(0) instanceof Operand.Register object) {
        int value = ssa.root(ssa.read(index, object.index()));
        repeated.set(index, shown.get(value));
        shown.set(value);
      }
      for (int successor : control.successors(index)) {
        if (successor > index && control.isTarget(successor)) {
          arrive(waiting, successor, shown);
        }
      }
    }
    return repeated;
  }

  private static void arrive(Map<Integer, BitSet> waiting, int index, BitSet shown) {
    BitSet known = waiting.get(index);
    if (known == null) {
      waiting.put(index, (BitSet) shown.clone());
    } else {
      known.and(shown);
    }
  }
}
