package org.yoctocfa.analysis.internal.semantics.code;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * One function's code with all that is known of it beforehand, each part made when first needed.
 */
public final class FunctionBody {
  private final CoreFunction function;
  private final ControlFlow control;
  private final Ssa ssa;

  /** For each instruction, the {@code Get} whose cases it takes, or -1. */
  private final int[] partners;

  private final BitSet copied = new BitSet();
  private final BitSet methods = new BitSet();
  private @Nullable Liveness liveness;
  private @Nullable Fields fields;
  private int @Nullable [] returns;
  private @Nullable BitSet repeatedAccesses;

  public FunctionBody(CoreFunction function) {
    this.function = function;
    this.control = new ControlFlow(function);
    this.ssa = new Ssa(control);
    List<Instruction> code = function.code();
    this.partners = new int[code.size()];
    Map<Site, Integer> gets = new IdentityHashMap<>();
    for (int index = 0; index < code.size(); index++) {
      Instruction instruction = code.get(index);
      int partner = ssa.isReachable(index) ? Copies.readFor(index, control, ssa) : -1;
      if (partner >= 0) {
        copied.set(partner);
      } else if (instruction instanceof Instruction.Get) {
        gets.put(instruction.site(), index);
      } else if (instruction instanceof Instruction.Call call
          && gets.containsKey(call.method())
          && !isSuspendedBetween(gets.get(call.method()), index, call)) {
        partner = gets.get(call.method());
        methods.set(partner);
      }
      partners[index] = partner;
    }
  }

  /** After a {@code yield} or {@code await} the method comes from the frame, in another call. */
  private boolean isSuspendedBetween(int get, int index, Instruction.Call call) {
    return function.kind() == CoreFunction.Kind.RESUMABLE
        && ssa.isReachable(index)
        && !(call.callee() instanceof Operand.Register callee
            && ssa.definition(ssa.root(ssa.read(index, callee.index()))) == get);
  }

  public CoreFunction function() {
    return function;
  }

  public Instruction at(int index) {
    return function.code().get(index);
  }

  public ControlFlow control() {
    return control;
  }

  public Ssa ssa() {
    return ssa;
  }

  /** Whether the object of a {@code Get} or {@code Put} has surely been accessed before. */
  public boolean isRepeatedAccess(int index) {
    if (repeatedAccesses == null) {
      repeatedAccesses = Dereferences.repeated(control, ssa);
    }
    return repeatedAccesses.get(index);
  }

  /** How many inputs it starts with. */
  public int inputs() {
    int count = 0;
    while (at(count) instanceof Instruction.Input) {
      count++;
    }
    return count;
  }

  public int[] returns() {
    if (returns == null) {
      returns =
          IntStream.range(0, partners.length)
              .filter(i -> at(i) instanceof Instruction.Return)
              .toArray();
    }
    return returns;
  }

  /** The instruction that throws again what a handler has caught, after cleaning up; or -1. */
  public int rethrowOf(int handler) {
    Operand caught = at(handler).target();
    for (int index = handler + 1; index < partners.length; index++) {
      if (at(index) instanceof Instruction.Throw exit
          && exit.rethrow()
          && exit.value().equals(caught)) {
        return index;
      }
      if (at(index) instanceof Instruction.Catch other && other.target().equals(caught)) {
        break;
      }
    }
    return -1;
  }

  /** For every instruction. */
  public Liveness liveness() {
    if (liveness == null) {
      liveness = new Liveness(control, true);
    }
    return liveness;
  }

  /** The fields that it surely sets, as a constructor, before anything can look for them. */
  public Fields fields() {
    if (fields == null) {
      fields = new Fields(control, ssa);
    }
    return fields;
  }

  /** The {@code Get} that a call has its method from, or a write its value and key; or -1. */
  public int partner(int index) {
    return partners[index];
  }

  /** Whether a {@code Get} reads what is written elsewhere under the same key. */
  public boolean isCopied(int index) {
    return copied.get(index);
  }

  /** Whether a {@code Get} reads a method that is then called on the same object. */
  public boolean isMethod(int index) {
    return methods.get(index);
  }
}
