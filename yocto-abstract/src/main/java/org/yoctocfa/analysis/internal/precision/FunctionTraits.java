package org.yoctocfa.analysis.internal.precision;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.UnaryOperator;

/**
 * What {@link AdaptiveContexts} needs to know of a function's code.
 *
 * @param size its instructions, with those of the closures that it makes
 * @param names the positions of the parameters by which it reads one property and writes another
 * @param inputs what it looks at: 0 for its receiver, and then its arguments
 */
record FunctionTraits(int size, boolean allocates, BitSet names, BitSet inputs) {
  static FunctionTraits of(CoreFunction function) {
    boolean allocates = false;
    int size = function.code().size();
    for (Instruction one : function.code()) {
      allocates |=
          one instanceof Instruction.NewObject
              || one instanceof Instruction.NewArray
              || one instanceof Instruction.NewClosure
              || one instanceof Instruction.Construct;
      size += one instanceof Instruction.NewClosure closure ? closure.function().code().size() : 0;
    }
    return new FunctionTraits(size, allocates, names(function), inputs(function));
  }

  /** A guess is enough, so it follows registers and cells in the order of the code. */
  private static BitSet names(CoreFunction function) {
    Map<Object, Integer> holders = new HashMap<>();
    BitSet reading = new BitSet();
    BitSet writing = new BitSet();
    for (Instruction instruction : function.code()) {
      Integer held = null;
      if (instruction instanceof Instruction.Input input
          && input.kind() == Instruction.Input.Kind.PARAMETER) {
        held = input.index();
      } else if (instruction instanceof Instruction.Move move) {
        held = holders.get(move.source());
      } else if (instruction instanceof Instruction.Unary unary
          && unary.operator() == UnaryOperator.TO_KEY) {
        held = holders.get(unary.operand());
      } else if (instruction instanceof Instruction.Declare declare) {
        holders.put(declare.cell(), holders.get(declare.value()));
      } else if (instruction instanceof Instruction.Load load) {
        held = holders.get(load.cell());
      } else if (instruction instanceof Instruction.Get get) {
        mark(reading, holders.get(get.key()));
      } else if (instruction instanceof Instruction.Put put) {
        mark(writing, holders.get(put.key()));
      } else if (instruction instanceof Instruction.Call call && call.arguments().size() >= 2) {
        // As in getOwnPropertyDescriptor(from, name) and defineProperty(to, name, descriptor).
        mark(
            call.arguments().size() == 2 ? reading : writing, holders.get(call.arguments().get(1)));
      }
      if (instruction.target() != null) {
        holders.put(instruction.target(), held);
      }
    }
    writing.and(reading);
    return writing;
  }

  private static void mark(BitSet positions, @Nullable Integer position) {
    if (position != null) {
      positions.set(position);
    }
  }

  private static BitSet inputs(CoreFunction function) {
    BitSet inputs = new BitSet();
    for (Instruction instruction : function.code()) {
      if (instruction instanceof Instruction.Input input) {
        switch (input.kind()) {
          case THIS -> inputs.set(0);
          case PARAMETER -> inputs.set(input.index() + 1);
          case REST, ARGUMENTS -> inputs.set(1, Signatures.MAX_ARGUMENTS + 1);
          default -> {}
        }
      }
    }
    return inputs;
  }
}
