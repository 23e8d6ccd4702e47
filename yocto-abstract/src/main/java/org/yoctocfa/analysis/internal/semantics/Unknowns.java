package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Sequence;
import org.yoctocfa.analysis.internal.domain.StandIns;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.Operand;

/**
 * What is assumed of something unmodelled: it gives an unknown value, may throw one, and calls
 * every function of the user's that it can reach from what it is handed, with unknown arguments.
 */
final class Unknowns {

  private final InstructionStep step;
  private final State state;
  private final Calls calls;

  Unknowns(InstructionStep step, Calls calls) {
    this.step = step;
    this.state = step.state;
    this.calls = calls;
  }

  /** Each use goes one level into what it is handed, and passes the next to an unknown function. */
  void use(List<Operand> operands) {
    if (!operands.get(0).equals(StandIns.NO_NAME)) {
      report(operands.get(0));
    }
    Value unknown = step.tables.addresses.unknown();
    List<Value> values = step.values(operands.subList(1, operands.size()));
    Value returned = state.notes(state.index()).getOrDefault(Key.ANY_NAME, Value.BOTTOM);
    Value handed = withoutLibrary(step.tables.domain.join(values, returned));
    if (handed.isVague() && !state.context().isShared()) {
      calls.call(unknown, Arguments.of(handed), Resume.RESULT);
    } else {
      handOver(handed, unknown);
    }
    step.raise(unknown);
    step.finish(unknown);
  }

  private void handOver(Value handed, Value unknown) {
    Sequence anything = Sequence.repeating(unknown);
    Value functions = Value.ofObjects(handed.objects().filter(f -> f.isCallable() && !isClass(f)));
    calls.call(functions, new Arguments(unknown, Value.UNDEFINED, anything), Resume.HANDED_OVER);
    Value classes = Value.ofObjects(handed.objects().filter(f -> f.isSummary() || isClass(f)));
    calls.construct(classes, null, anything, Resume.HANDED_OVER);
    Value inner = withoutLibrary(contents(handed));
    if (inner.hasObjects()) {
      calls.call(unknown, Arguments.of(inner), Resume.RESULT);
    }
  }

  private void report(Operand name) {
    List<Object> names =
        name instanceof Operand.Constant constant
            ? List.of(constant.value())
            : step.tables.domain.constants(step.value(name));
    for (Object one : names == null ? List.of("a built-in") : names) {
      state.activation().use(new Activation.Unmodelled(state.index(), one.toString()));
    }
  }

  private static boolean isClass(Address function) {
    return function.isCallable() && !function.isSummary() && function.code().kind().needsNew();
  }

  private static Value withoutLibrary(Value value) {
    return Value.ofObjects(
        value
            .objects()
            .filter(
                object ->
                    object.isSummary() ? !Addresses.holdsBuiltIns(object) : !object.isPermanent()));
  }

  private Value contents(Value objects) {
    Value contents = Value.BOTTOM;
    for (Address object : objects.objects().all()) {
      List<Key> keys = new ArrayList<>(Key.ANY);
      for (Key key : state.keys(object)) {
        if (!key.isString()) {
          keys.add(key);
        }
      }
      for (Key key : keys) {
        Property found = state.read(object, key);
        contents =
            step.tables.domain.join(
                List.of(found.value(), found.getters(), found.setters()), contents);
      }
    }
    return contents;
  }
}
