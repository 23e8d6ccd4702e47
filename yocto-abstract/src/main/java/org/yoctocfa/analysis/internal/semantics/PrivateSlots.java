package org.yoctocfa.analysis.internal.semantics;

import java.util.List;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.Operand;

/**
 * The private elements of one name. All evaluations of a class share a slot for it, so an access
 * may fail and a write only adds. A second slot holds the keys of those evaluations. Where the
 * object and the one key are both exact, neither doubt remains.
 */
final class PrivateSlots {
  private final InstructionStep step;
  private final State state;
  private final Key element;
  private final Key evaluations;
  private final Value key;

  /** The operands start with the object, the name and the key. */
  PrivateSlots(InstructionStep step, List<Operand> operands) {
    this.step = step;
    this.state = step.state;
    String name = InstructionStep.text(operands.get(1));
    this.element = step.tables.keys.slot(name);
    this.evaluations = step.tables.keys.slot(name + " keys");
    this.key = step.value(operands.get(2));
  }

  Value has(Value holders) {
    boolean surely =
        isUndoubted(holders)
            && !state.read(holders.objects().all()[0], evaluations).mayBe(Property.MISSING);
    return Value.ofOutcomes(!get(holders).isBottom(), !surely);
  }

  Value get(Value holders) {
    Value content = Value.BOTTOM;
    for (Address holder : holders.objects().all()) {
      content = step.join(content, state.read(holder, element).value());
    }
    return content;
  }

  Value set(Value holders, Value content) {
    boolean certain = isUndoubted(holders);
    for (Address holder : holders.objects().all()) {
      state.write(holder, element, Property.of(content), certain);
      state.write(holder, evaluations, Property.of(key), certain);
    }
    return Value.UNDEFINED;
  }

  /** Whether the slot is that of one object, and has served no evaluation but this one. */
  private boolean isUndoubted(Value holders) {
    if (!isExact(holders) || !isExact(key)) {
      return false;
    }
    Address holder = holders.objects().all()[0];
    Value known = state.read(holder, evaluations).value();
    // A write through an unknown value leaves no key.
    return (known.isBottom() || known.objects().equals(key.objects()))
        && !state.read(holder, element).value().mayBeUnknown();
  }

  private boolean isExact(Value value) {
    return value.objects().size() == 1
        && !value.hasPrimitives()
        && state.isExact(value.objects().all()[0]);
  }
}
