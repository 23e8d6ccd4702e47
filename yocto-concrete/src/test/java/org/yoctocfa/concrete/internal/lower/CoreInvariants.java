package org.yoctocfa.concrete.internal.lower;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Author;
import org.yoctocfa.syntax.internal.core.CorePrinter;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Site;

/** Checks what the core's documentation promises to the machines. */
final class CoreInvariants {
  private final CoreFunction function;
  private final List<Instruction> code;

  /** For each instruction, the registers, then the cells, that every path to it has made. */
  private final BitSet[] made;

  private boolean changed;

  private CoreInvariants(CoreFunction function) {
    this.function = function;
    this.code = function.code();
    this.made = new BitSet[code.size()];
  }

  static void check(CoreProgram program) {
    Set<Site> sites = new HashSet<>();
    Set<Place> calls = new HashSet<>(program.calls());
    Set<CoreFunction> listed = new HashSet<>(program.functions());
    Set<CoreFunction> seen = new HashSet<>(listed);
    Deque<CoreFunction> work = new ArrayDeque<>(program.functions());
    work.add(program.main());
    while (!work.isEmpty()) {
      CoreFunction function = work.remove();
      CoreInvariants invariants = new CoreInvariants(function);
      boolean written =
          function.header().author() == Author.USER && function.kind() != CoreFunction.Kind.SCRIPT;
      invariants.require(written == listed.contains(function), 0, "listed wrongly");
      for (int i = 0; i < function.code().size(); i++) {
        Instruction instruction = function.code().get(i);
        invariants.require(sites.add(instruction.site()), i, "shares its site");
        if (instruction instanceof Instruction.Call call && call.written()) {
          invariants.require(calls.contains(call.site().place()), i, "is not among the calls");
        }
        if (instruction instanceof Instruction.NewClosure closure && seen.add(closure.function())) {
          work.add(closure.function());
        }
      }
      do {
        invariants.changed = false;
        invariants.followPaths();
      } while (invariants.changed);
    }
  }

  /** A resumable body jumps into loops, so a jump backwards may bring less than the head had. */
  private void followPaths() {
    made[0] = new BitSet();
    made[0].set(cell(0), cell(function.cells().captured()));
    for (int i = 0; i < code.size(); i++) {
      Instruction instruction = code.get(i);
      require(made[i] != null, i, "cannot be reached from above");
      checkUses(i);
      int handler = function.handler(i);
      if (handler >= 0) {
        require(
            handler > i && code.get(handler) instanceof Instruction.Catch, i, "has a bad handler");
        meet(handler, made[i]);
      }
      BitSet after = (BitSet) made[i].clone();
      if (instruction.target() != null) {
        after.set(instruction.target().index());
      }
      if (instruction instanceof Instruction.Declare declare) {
        after.set(cell(declare.cell()));
      }
      for (int next : successors(i)) {
        require(
            next < code.size() && !(code.get(next) instanceof Instruction.Catch), i, "runs astray");
        meet(next, after);
      }
    }
  }

  private void checkUses(int i) {
    Instruction instruction = code.get(i);
    for (Operand operand : instruction.operands()) {
      require(
          !(operand instanceof Register r) || made[i].get(r.index()),
          i,
          "reads an unwritten register");
    }
    List<Integer> cells = List.of();
    if (instruction instanceof Instruction.Load load) {
      cells = List.of(load.cell());
    } else if (instruction instanceof Instruction.NewClosure closure) {
      // A resumable body also takes over the cells that it will declare itself.
      cells =
          closure.function().kind() == CoreFunction.Kind.RESUMABLE ? List.of() : closure.captures();
    } else if (instruction instanceof Instruction.Store store) {
      cells = List.of(store.cell());
      require(!store.assigned().isFixed(), i, "changes a fixed variable");
    } else if (instruction instanceof Instruction.Declare declare) {
      require(
          declare.cell() >= function.cells().captured()
              || (function.kind() == CoreFunction.Kind.RESUMABLE
                  && !function.cells().all().get(declare.cell()).isFixed()),
          i,
          "declares a captured cell");
      require(
          declare.value() != null || !declare.variable().isFixed(),
          i,
          "leaves a fixed variable empty");
    } else if (instruction instanceof Input) {
      require(i == 0 || code.get(i - 1) instanceof Input, i, "comes late");
    }
    for (int cell : cells) {
      require(
          made[i].get(cell(cell)) || function.cells().all().get(cell).isStatic(),
          i,
          "uses an undeclared cell");
    }
  }

  private List<Integer> successors(int i) {
    Instruction instruction = code.get(i);
    if (instruction instanceof Instruction.Jump jump) {
      return List.of(jump.to());
    }
    if (instruction instanceof Instruction.Branch branch) {
      return List.of(branch.ifTrue(), branch.ifFalse());
    }
    boolean ends =
        instruction instanceof Instruction.Return
            || instruction instanceof Instruction.Throw
            || instruction instanceof Instruction.Fail;
    return ends ? List.of() : List.of(i + 1);
  }

  private void meet(int at, BitSet state) {
    if (made[at] == null) {
      made[at] = (BitSet) state.clone();
    }
    int before = made[at].cardinality();
    made[at].and(state);
    changed |= made[at].cardinality() < before;
  }

  private int cell(int index) {
    return function.registers() + index;
  }

  private void require(boolean holds, int at, String fault) {
    assertTrue(
        holds, () -> "instruction " + at + " " + fault + " in\n" + CorePrinter.print(function));
  }
}
