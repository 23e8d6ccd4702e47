package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Header;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Site;

/** Instructions and labels in order. In the end it fills in the jumps and drops the idle ones. */
final class Listing {
  private final List<Line> lines = new ArrayList<>();

  /** An instruction, or else a jump or a branch, whose labels have no final position yet. */
  private sealed interface Line {}

  private record Plain(Instruction instruction, @Nullable JumpLabel handler) implements Line {}

  private record Goto(Site site, JumpLabel to) implements Line {}

  private record Choice(Site site, Operand condition, JumpLabel ifTrue, JumpLabel ifFalse)
      implements Line {}

  void add(Instruction instruction, @Nullable JumpLabel handler) {
    lines.add(new Plain(instruction, handler));
  }

  void addJump(Site site, JumpLabel to) {
    lines.add(new Goto(site, to));
  }

  void addBranch(Site site, Operand condition, JumpLabel ifTrue, JumpLabel ifFalse) {
    lines.add(new Choice(site, condition, ifTrue, ifFalse));
  }

  void bind(JumpLabel label) {
    label.line = lines.size();
  }

  CoreFunction finish(
      Header header, CoreFunction.Cells cells, int registers, CoreFunction.ClassFields fields) {
    int[] skipping = skipForwardJumps();
    BitSet kept = keep(skipping);
    int[] position = new int[lines.size()];
    for (int i = 1; i < position.length; i++) {
      position[i] = position[i - 1] + (kept.get(i - 1) ? 1 : 0);
    }
    List<Instruction> code = new ArrayList<>(lines.size());
    int[] handlers = new int[kept.cardinality()];
    Arrays.fill(handlers, -1);
    for (int i = kept.nextSetBit(0); i >= 0; i = kept.nextSetBit(i + 1)) {
      Line line = lines.get(i);
      if (line instanceof Plain plain) {
        if (plain.handler() != null) {
          handlers[code.size()] = position[plain.handler().line];
        }
        code.add(plain.instruction());
      } else if (line instanceof Goto jump) {
        code.add(new Instruction.Jump(jump.site(), position[skipping[jump.to().line]]));
      } else if (line instanceof Choice choice) {
        int ifTrue = position[skipping[choice.ifTrue().line]];
        int ifFalse = position[skipping[choice.ifFalse().line]];
        code.add(new Instruction.Branch(choice.site(), choice.condition(), ifTrue, ifFalse));
      }
    }
    return new CoreFunction(header, cells, registers, code, handlers, fields);
  }

  /** For each line, the first one from there that is no jump forwards. */
  private int[] skipForwardJumps() {
    int[] skipping = new int[lines.size()];
    for (int i = skipping.length - 1; i >= 0; i--) {
      skipping[i] =
          lines.get(i) instanceof Goto jump && jump.to().line > i ? skipping[jump.to().line] : i;
    }
    return skipping;
  }

  /** The lines that are still reached, but for jumps to the next of them. */
  private BitSet keep(int[] skipping) {
    BitSet kept = new BitSet(lines.size());
    kept.set(0);
    for (int i = 0; i >= 0; i = kept.nextSetBit(i + 1)) {
      Line line = lines.get(i);
      if (line instanceof Goto jump) {
        int to = skipping[jump.to().line];
        kept.set(to);
        kept.set(i, kept.nextSetBit(i + 1) != to);
      } else if (line instanceof Choice choice) {
        kept.set(skipping[choice.ifTrue().line]);
        kept.set(skipping[choice.ifFalse().line]);
      } else if (line instanceof Plain plain) {
        if (plain.handler() != null) {
          kept.set(plain.handler().line);
        }
        if (!ends(plain.instruction())) {
          kept.set(i + 1);
        }
      }
    }
    return kept;
  }

  static boolean ends(Instruction instruction) {
    return instruction instanceof Instruction.Return
        || instruction instanceof Instruction.Throw
        || instruction instanceof Instruction.Fail;
  }
}
