package org.yoctocfa.analysis.internal.semantics;

import java.util.Arrays;
import java.util.List;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.code.FunctionBody;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Site;

/** The instruction in hand: its operands, and the ways that it can end. */
final class InstructionStep {
  final AnalysisTables tables;
  final State state;

  private final Parts parts;

  InstructionStep(AnalysisTables tables, State state, Parts parts) {
    this.parts = parts;
    this.tables = tables;
    this.state = state;
  }

  Parts parts() {
    return parts;
  }

  FunctionBody body() {
    return state.activation().body();
  }

  Site site() {
    return body().at(state.index()).site();
  }

  boolean isStrict() {
    return body().function().header().strict();
  }

  Value value(Operand operand) {
    if (operand instanceof Operand.Register register) {
      return state.register(register.index());
    } else if (operand instanceof Operand.Constant constant) {
      return tables.domain.literal(constant.value());
    }
    return intrinsic(((Operand.Intrinsic) operand).name());
  }

  List<Value> values(List<Operand> operands) {
    Value[] values = new Value[operands.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(operands.get(i));
    }
    return Arrays.asList(values);
  }

  Value intrinsic(String name) {
    return tables.addresses.intrinsic(name).value();
  }

  /** The keys that an operand's primitives may be. One that is spelled out bypasses the lattice. */
  List<Key> keys(Operand operand) {
    if (operand instanceof Operand.Constant constant) {
      return List.of(tables.keys.named(Primitives.toString(constant.value())));
    }
    return tables.keys.of(value(operand));
  }

  /** The constant that the core promises an operand to be. */
  static String text(Operand operand) {
    return Primitives.toString(((Operand.Constant) operand).value());
  }

  Value join(Value one, Value other) {
    return tables.domain.join(one, other);
  }

  /** Goes on, unless there is nothing to go on with. */
  void finish(Value result) {
    if (!result.isBottom()) {
      tables.facts.noteResult(state, result);
      parts.heap().notice(result.objects());
      state.proceed(result);
    }
  }

  void finish() {
    state.proceed(Value.UNDEFINED);
  }

  /** Records that the instruction's own check does not always fail. */
  void pass() {
    state.activation().passed.set(state.index());
  }

  void fail(Fault fault, Value culprit) {
    if (!state.activation().isBuiltIn()) {
      tables.facts.fail(site(), fault, culprit);
    }
    raise(tables.addresses.error(fault.error()).value());
  }

  /** Fails on the nullish part of an object operand, and gives the rest. */
  Value requireObjectCoercible(Value value) {
    if (value.mayBeNullish() && !body().isRepeatedAccess(state.index())) {
      fail(Fault.PROPERTY_OF_NULLISH, value.mayBeUnknown() ? value : value.onlyNullish());
    }
    Value rest = value.withoutNullish();
    if (!rest.isBottom()) {
      pass();
    }
    return rest;
  }

  void raise(Value exception) {
    if (!exception.isBottom()) {
      state.activation().raising.set(state.index());
      state.raise(exception);
    }
  }

  /** The context of an object that this instruction makes. */
  CallContext heapContext() {
    return parts.heap().contextOf(site(), tables.contexts.forAllocation(state));
  }
}
