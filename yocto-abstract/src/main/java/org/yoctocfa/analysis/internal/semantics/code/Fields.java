package org.yoctocfa.analysis.internal.semantics.code;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Register;

/**
 * Finds the fields that a constructor surely sets before anything else can see {@code this}, which
 * a derived one gets from its call of {@code super}.
 */
public final class Fields {
  private final ControlFlow control;
  private final Ssa ssa;
  private final List<String> names;
  private int self = -1;
  private int superCalls;
  private boolean leaks;
  private boolean ranInitializers;

  /** The fields that were set wherever {@code this} has got away so far. */
  private @Nullable Set<String> initialized;

  Fields(ControlFlow control, Ssa ssa) {
    this.control = control;
    this.ssa = ssa;
    this.names = find();
  }

  public List<String> names() {
    return names;
  }

  /** These, and those that a derived constructor adds to the instance that it gets from here. */
  public List<String> andThen(Fields derived) {
    Set<String> all = new LinkedHashSet<>(names);
    all.addAll(leaks ? List.of() : derived.names);
    return List.copyOf(all);
  }

  /** One pass will do: a way round a loop only sets more. */
  private List<String> find() {
    Map<Integer, Set<String>> waiting = new HashMap<>();
    waiting.put(0, new LinkedHashSet<>(control.function().classFields().early()));
    for (int index = 0; index < control.code().size(); index++) {
      Set<String> set = waiting.remove(index);
      if (set == null) {
        continue;
      }
      if (control.handler(index) >= 0) {
        arrive(waiting, control.handler(index), new LinkedHashSet<>(set));
      }
      visit(index, set);
      int[] successors = control.successors(index);
      for (int successor : successors) {
        if (successor > index) {
          arrive(waiting, successor, successors.length == 1 ? set : new LinkedHashSet<>(set));
        }
      }
    }
    boolean lost = isCopied() || superCalls > 1;
    leaks |= lost;
    return initialized == null || lost ? List.of() : List.copyOf(initialized);
  }

  private static void arrive(Map<Integer, Set<String>> waiting, int index, Set<String> set) {
    Set<String> known = waiting.putIfAbsent(index, set);
    if (known != null) {
      known.retainAll(set);
    }
  }

  private void visit(int index, Set<String> set) {
    Instruction instruction = control.code().get(index);
    if (instruction instanceof Instruction.Input input
        && input.kind() == Instruction.Input.Kind.THIS) {
      self = ssa.written(index);
    } else if (isSuperCall(instruction)) {
      self = ssa.written(index);
      superCalls++;
    } else if (instruction instanceof Instruction.Return) {
      keepOnly(set);
    } else if (!isHarmless(index, instruction)) {
      List<Operand> operands = instruction.operands();
      String field = field(instruction);
      boolean reads = instruction instanceof Instruction.Get;
      for (int i = 0; i < operands.size(); i++) {
        if (isSelf(index, operands.get(i))
            && (i > 0 || field == null || (reads && !set.contains(field)))) {
          leaks = true;
          keepOnly(set);
        }
      }
      if (field != null && !reads && isSelf(index, operands.get(0))) {
        set.add(field);
      }
    }
  }

  private boolean isSuperCall(Instruction instruction) {
    return control.function().kind() == CoreFunction.Kind.DERIVED_CLASS
        && instruction instanceof Instruction.Construct construct
        && !construct.newTarget().equals(construct.callee());
  }

  private boolean isHarmless(int index, Instruction instruction) {
    if (instruction instanceof Instruction.Call call) {
      // The first call on this that is not written is that of the initializers, if there are any.
      boolean initializers = !ranInitializers && !call.written() && isSelf(index, call.receiver());
      ranInitializers |= initializers;
      return initializers && !control.function().classFields().useThis();
    }
    if (instruction instanceof Instruction.Operate operate) {
      return switch (operate.primitive()) {
        case HAS_PRIVATE, GET_PRIVATE -> true;
        case SET_PRIVATE -> !isSelf(index, operate.operands().get(3));
        default -> false;
      };
    }
    return instruction instanceof Instruction.Move || instruction instanceof Instruction.Branch;
  }

  private static @Nullable String field(Instruction instruction) {
    boolean accesses =
        instruction instanceof Instruction.Get || instruction instanceof Instruction.Put;
    return accesses
            && instruction.operands().get(1) instanceof Operand.Constant key
            && key.value() instanceof String name
        ? name
        : null;
  }

  private boolean isSelf(int index, Operand operand) {
    return operand instanceof Register register
        && ssa.root(ssa.read(index, register.index())) == self;
  }

  private void keepOnly(Set<String> set) {
    if (initialized == null) {
      initialized = new LinkedHashSet<>(set);
    } else {
      initialized.retainAll(set);
    }
  }

  /** Whether {@code this} meets another value in a register, where it cannot be followed. */
  private boolean isCopied() {
    for (int name = 0; name < ssa.names(); name++) {
      for (int source : ssa.sources(name)) {
        if (ssa.root(source) == self && ssa.root(name) != self) {
          return true;
        }
      }
    }
    return false;
  }
}
