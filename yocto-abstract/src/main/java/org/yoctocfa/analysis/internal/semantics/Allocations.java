package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Sequence;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/** Makes objects, arrays, wrappers and closures at the instruction in hand. */
final class Allocations {
  private final InstructionStep step;
  private final State state;
  private final AnalysisTables tables;
  private final Lookup lookup;

  Allocations(InstructionStep step, Lookup lookup) {
    this.step = step;
    this.state = step.state;
    this.tables = step.tables;
    this.lookup = lookup;
  }

  Address object(ObjectKind kind, Value prototype, List<String> initialized) {
    Address object = tables.addresses.object(step.site(), step.heapContext(), kind, initialized);
    state.allocate(object);
    setPrototype(object, prototype);
    return object;
  }

  private void setPrototype(Address object, Value prototype) {
    state.write(object, Key.PROTOTYPE, Property.of(prototype.objectsOrNull()), true);
  }

  Value array(Sequence elements) {
    return array(elements, step.intrinsic("Array.prototype"));
  }

  Value array(Sequence elements, Value prototype) {
    return list(ObjectKind.ARRAY, prototype, elements, Property.HIDDEN | Property.LOCKED).value();
  }

  private Address list(ObjectKind kind, Value prototype, Sequence elements, int lengthFlags) {
    boolean few = elements.known().size() <= Sequence.positionsIn(state.context());
    int certain = few ? elements.certain() : 0;
    List<String> initialized = new ArrayList<>(List.of(Key.LENGTH.name()));
    for (int i = 0; i < certain; i++) {
      initialized.add(tables.keys.position(i).name());
    }
    Address list = object(kind, prototype, initialized);
    state.write(list, Key.LENGTH, Property.of(tables.domain.lengthOf(elements), lengthFlags), true);
    Value more = few ? elements.more() : tables.domain.join(elements.known(), elements.more());
    if (!more.isBottom()) {
      state.write(list, Key.ANY_INDEX, Property.of(more, Property.ENUMERABLE), false);
    }
    for (int i = 0; few && i < elements.known().size(); i++) {
      Property element = Property.of(elements.at(i), Property.ENUMERABLE);
      state.write(list, tables.keys.position(i), element, i < certain);
    }
    return list;
  }

  /** With the first {@code mapped} parameters in it; below zero, its {@code callee} throws. */
  Value arguments(Sequence values, int mapped) {
    Address object =
        list(ObjectKind.ARGUMENTS, step.intrinsic("Object.prototype"), values, Property.HIDDEN);
    Key iterator = tables.keys.of(tables.addresses.intrinsic("Symbol.iterator"));
    state.write(
        object,
        iterator,
        Property.of(step.intrinsic("Array.prototype.values"), Property.HIDDEN),
        true);
    Property callee;
    if (mapped < 0) {
      Value thrower = step.intrinsic("throwTypeError");
      int flags = Property.ACCESSOR | Property.HIDDEN | Property.LOCKED;
      callee = new Property(Value.BOTTOM, thrower, thrower, flags);
    } else {
      callee = Property.of(runningFunction(), Property.HIDDEN);
    }
    state.write(object, tables.keys.named("callee"), callee, true);
    for (int i = 0; i < mapped; i++) {
      Property value = Property.of(tables.domain.parameter(values, i));
      state.write(object, parameterSlot(Integer.toString(i)), value, false);
    }
    return object.value();
  }

  /** Where a parameter lives that its arguments object has no element for. */
  Key parameterSlot(String position) {
    return tables.keys.slot("parameter " + position);
  }

  Value runningFunction() {
    Address closure = state.activation().closure();
    return closure == null ? Value.UNDEFINED : closure.value();
  }

  /** The standard's ToObject of all that is not nullish. */
  Value toObject(Value value) {
    Value objects = value.onlyObjects();
    for (Value primitive : Lookup.byType(value)) {
      ObjectKind kind = wrapperKind(primitive);
      boolean string = kind == ObjectKind.STRING;
      List<String> initialized = string ? List.of(Key.LENGTH.name()) : List.of();
      Address wrapper = object(kind, lookup.prototypesOfPrimitives(primitive), initialized);
      state.write(wrapper, tables.keys.slot("value"), Property.of(primitive), true);
      if (string) {
        state.write(wrapper, Key.LENGTH, lookup.ofString(primitive, Key.LENGTH), true);
        state.write(wrapper, Key.ANY_INDEX, lookup.ofString(primitive, Key.ANY_INDEX), false);
      }
      objects = step.join(objects, wrapper.value());
    }
    return objects;
  }

  private static ObjectKind wrapperKind(Value primitive) {
    if (primitive.mayBeString()) {
      return ObjectKind.STRING;
    } else if (primitive.mayBeNumber()) {
      return ObjectKind.NUMBER;
    } else if (primitive.mayBeBigInt()) {
      return ObjectKind.BIGINT;
    }
    return primitive.mayBeBoolean() ? ObjectKind.BOOLEAN : ObjectKind.SYMBOL;
  }

  /** A call of it runs the code of a built-in function, if one is given. */
  Value proxy(Value whenCalled) {
    CoreFunction code = whenCalled.hasObjects() ? whenCalled.objects().all()[0].code() : null;
    Address proxy = tables.addresses.proxy(step.site(), step.heapContext(), code);
    state.allocate(proxy);
    return proxy.value();
  }

  Value symbol(Value description) {
    Address symbol = tables.addresses.symbol(step.site(), step.heapContext());
    state.allocate(symbol);
    state.write(symbol, tables.keys.slot("description"), Property.of(description), true);
    return symbol.value();
  }

  Value closure(Instruction.NewClosure instruction, List<Address> environment) {
    CoreFunction function = instruction.function();
    boolean once = function.isModuleCode() && !state.context().isExact();
    Address closure =
        tables.addresses.closure(
            instruction.site(),
            once ? CallContext.INITIAL : state.context(),
            function,
            environment,
            step.parts().initialization().of(instruction.initialized()));
    state.allocate(closure);
    if (state.activation().isBuiltIn()) {
      state.activation().make(closure);
    }
    setPrototype(closure, step.value(instruction.prototype()));
    if (function.kind() == CoreFunction.Kind.FUNCTION) {
      state.allocate(tables.addresses.prototypeOf(closure));
    }
    return closure.value();
  }
}
