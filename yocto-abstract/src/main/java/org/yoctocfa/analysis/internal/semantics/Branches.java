package org.yoctocfa.analysis.internal.semantics;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.Narrowing;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.code.ControlFlow;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/** Follows the ways that a condition allows, and narrows what it has tested. */
final class Branches {
  private final InstructionStep step;
  private final Narrowing narrowing;

  private final Reads reads;

  Branches(InstructionStep step, Reads reads) {
    this.reads = reads;
    this.step = step;
    this.narrowing = step.tables.narrowing;
  }

  void follow() {
    ControlFlow control = step.body().control();
    int index = step.state.index();
    List<Value> tested = step.values(control.operands(index));
    follow(control.test(index), tested, true);
    follow(control.test(index), tested, false);
  }

  /** The condition comes first, then the operands of the test. */
  private void follow(@Nullable Instruction test, List<Value> tested, boolean outcome) {
    Value[] narrowed = tested.toArray(new Value[0]);
    narrowed[0] = narrowing.byTruth(narrowed[0], outcome);
    if (narrowed[0].isBottom()) {
      return;
    }
    if (test instanceof Instruction.Move) {
      narrowed[1] = narrowing.byTruth(tested.get(1), outcome);
    } else if (test instanceof Instruction.Unary unary) {
      narrowed[1] = narrowing.by(unary.operator(), tested.get(1), outcome);
    } else if (test instanceof Instruction.Binary binary
        && binary.operator() == BinaryOperator.INSTANCEOF) {
      narrowed[1] = byInstanceOf(tested.get(1), tested.get(2), outcome);
    } else if (test instanceof Instruction.Binary binary) {
      narrowed[1] = narrowing.by(binary.operator(), tested.get(1), tested.get(2), true, outcome);
      narrowed[2] = narrowing.by(binary.operator(), tested.get(2), tested.get(1), false, outcome);
    } else if (test instanceof Instruction.Operate isKind) {
      ObjectKind kind = ObjectKind.valueOf(InstructionStep.text(isKind.operands().get(1)));
      narrowed[1] = narrowing.byKind(tested.get(1), kind, outcome);
    }
    for (Value value : narrowed) {
      if (value.isBottom()) {
        return;
      }
    }
    step.state.branch(outcome, Arrays.asList(narrowed));
  }

  private Value byInstanceOf(Value value, Value constructors, boolean outcome) {
    if (constructors.hasPrimitives()
        || value.isVague()
        || reads.instanceOf(value, constructors) == null) {
      return value;
    }
    AddressSet kept =
        value
            .objects()
            .filter(
                object -> {
                  Value answer = reads.instanceOf(object.value(), constructors);
                  return answer == null || answer.mayBe(outcome);
                });
    return (outcome ? value.onlyObjects() : value).withObjects(kept);
  }
}
