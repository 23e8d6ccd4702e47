package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/** Assignments, definitions and deletions of properties. */
final class Writes {
  private static final int UNSET = Property.MISSING | Property.DEFINITELY_INITIALIZED;

  /** A write that waits until the other outcomes have taken the store as it was. */
  private record Change(Address object, Key key, Property property, boolean adds) {}

  final Packing packing;

  private final InstructionStep step;
  private final State state;
  private final Domain domain;
  private final Lookup lookup;
  private final Calls calls;

  Writes(InstructionStep step, Lookup lookup, Calls calls) {
    this.step = step;
    this.state = step.state;
    this.domain = step.tables.domain;
    this.lookup = lookup;
    this.calls = calls;
    this.packing = new Packing(step, lookup);
  }

  void put(Instruction.Put put) {
    Value receiver = step.requireObjectCoercible(step.value(put.object()));
    if (receiver.isBottom()) {
      return;
    }
    Value name = step.value(put.key());
    Value value = step.value(put.value());
    if (name.hasObjects()) {
      String path = step.isStrict() ? "slowPut" : "slowPutSloppy";
      calls.slowPath(path, receiver, name.onlyObjects(), value);
    }
    List<Key> keys = step.keys(put.key());
    new Assignment(receiver, isCertain(receiver, keys))
        .run(step.parts().keyCases().entries(keys, value));
  }

  void putGlobal(Instruction.StoreGlobal store) {
    Address global = step.tables.addresses.global();
    Key key = step.tables.keys.named(store.name());
    if (step.isStrict()) {
      Property found = lookup.search(key).in(global);
      if (found.mayBe(Property.MISSING)) {
        step.fail(Fault.UNDEFINED_VARIABLE, Value.BOTTOM);
      }
      if (!found.mayExist()
          && !found.mayBe(Property.DEFINITELY_INITIALIZED | Property.INTERCEPTED)) {
        return;
      }
    }
    step.pass();
    new Assignment(global.value(), true)
        .run(List.of(new KeyCases.Entry(key, step.value(store.value()))));
  }

  private static boolean isCertain(Value receiver, List<Key> keys) {
    return receiver.objects().size() == 1
        && !receiver.hasPrimitives()
        && keys.size() == 1
        && keys.get(0).isExact();
  }

  /** The standard's OrdinarySet, on several objects and keys at once. */
  private final class Assignment {
    private final Value receiver;
    private final boolean certain;
    private final List<Change> changes = new ArrayList<>();
    private boolean refused;
    private boolean absorbed;
    private Value setters = Value.BOTTOM;
    private Value owners = Value.BOTTOM;
    private Value intercepted = Value.BOTTOM;
    private Value resized = Value.BOTTOM;
    private Value converting = Value.BOTTOM;

    Assignment(Value receiver, boolean certain) {
      this.receiver = receiver;
      this.certain = certain;
    }

    void run(List<KeyCases.Entry> cases) {
      for (KeyCases.Entry one : cases) {
        assign(one.key(), one.value());
      }
      if (refused && step.isStrict()) {
        step.fail(Fault.OTHER_TYPE_ERROR, Value.BOTTOM);
      }
      for (Change change : changes) {
        if (change.adds && change.key != Key.ANY_NAME) {
          packing.disturb(change.object, change.key);
        }
        apply(change, certain && !refused);
      }
      if (!changes.isEmpty() || absorbed || (refused && !step.isStrict())) {
        step.finish();
      }
    }

    private void assign(Key key, Value value) {
      setters = Value.BOTTOM;
      owners = Value.BOTTOM;
      intercepted = Value.BOTTOM;
      resized = Value.BOTTOM;
      converting = Value.BOTTOM;
      Lookup.Search search = lookup.search(key);
      for (Address object : receiver.objects().all()) {
        assign(object, key, value, search);
      }
      for (Value primitive : lookup.primitivesToSearch(receiver, key)) {
        meet(search.inPrimitive(primitive), primitive);
        refused = true;
      }
      calls.call(setters, Arguments.of(owners, value), Resume.RESULT);
      if (!intercepted.isBottom()) {
        calls.slowPath(
            "proxyPut",
            lookup.proxiesFrom(intercepted),
            step.tables.keys.valueOf(key),
            value,
            intercepted,
            domain.literal(step.isStrict()));
      }
      if (resized.hasObjects()) {
        String path = step.isStrict() ? "setArrayLength" : "setArrayLengthSloppy";
        calls.slowPath(path, resized, value);
      }
      if (converting.hasObjects()) {
        calls.slowPath("slowPutElement", converting, Value.NUMERAL, value);
      }
    }

    private void assign(Address object, Key key, Value value, Lookup.Search search) {
      if (TypedArrays.mayClaim(object, key)) {
        absorbed |= lookup.typedArrays.mayAccept(object, value);
        if (lookup.typedArrays.mayConvert(object, value)) {
          converting = step.join(converting, object.value());
        }
        if (TypedArrays.claims(object, key)) {
          return;
        }
      }
      Property own = lookup.own(object, key);
      meet(own, object.value());
      if (object.mayBeArray() && (key == Key.LENGTH || key == Key.ANY_NAME)) {
        resized = step.join(resized, object.value());
        if (key == Key.LENGTH && !object.isOfAnyKind()) {
          return;
        }
      }
      boolean adds = false;
      if (own.mayBe(UNSET)) {
        Property inherited = search.from(lookup.prototypes(object));
        meet(inherited, object.value());
        boolean closed = !state.read(object, Key.CLOSED).value().isBottom();
        boolean thwarted =
            closed
                || inherited.mayBe(Property.ACCESSOR | Property.READ_ONLY | Property.INTERCEPTED);
        if (thwarted
            && (own.mayBe(Property.DEFINITELY_INITIALIZED) || mayBeUnfinished(object))
            && !key.isAny()) {
          // The write may be skipped, so no key of this object is sure to be initialized.
          Key.ANY.forEach(any -> state.write(object, any, Property.ABSENT, false));
        }
        refused |= closed || (isElement(object, key) && hasFixedLength(object));
        adds = inherited.mayBe(Property.MISSING) || !inherited.value().isBottom();
      }
      if ((adds || !own.value().isBottom()) && !object.isUnknown()) {
        int kept = key.isAny() ? 0 : Property.ENUMERABLE | Property.HIDDEN | Property.LOCKED;
        int flags = (own.flags() & kept) | (adds ? Property.ENUMERABLE : 0);
        changes.add(new Change(object, key, Property.of(value, flags), adds));
      }
    }

    private void meet(Property found, Value owner) {
      if (found.mayBe(Property.INTERCEPTED)) {
        intercepted = step.join(intercepted, owner);
      }
      refused |= found.mayBe(Property.READ_ONLY) || found.setters().mayBeUndefined();
      if (found.setters().hasObjects()) {
        setters = step.join(setters, found.setters());
        owners = step.join(owners, owner);
      }
    }
  }

  /** Whether the running constructor may have yet to set the fields that it initialized. */
  private boolean mayBeUnfinished(Address object) {
    CoreFunction running = step.body().function();
    return (!object.isCallable() && object.function() == running) || running.kind().needsNew();
  }

  private static boolean isElement(Address object, Key key) {
    return object.mayBeArray() && key.sort() == Key.Sort.INDEX;
  }

  private boolean hasFixedLength(Address array) {
    return state.read(array, Key.LENGTH).mayBe(Property.READ_ONLY);
  }

  private void apply(Change change, boolean certain) {
    Address object = change.object;
    calls.unknowns.noteWrite(object, change.property);
    state.write(
        object, change.key, change.property, certain && !mayBeParameter(object, change.key));
    if (change.adds && isElement(object, change.key)) {
      Property length = lookup.own(object, Key.LENGTH);
      Value longer = lengthWith(length.value(), change.key);
      state.write(object, Key.LENGTH, Property.of(longer, length.flags()), certain);
    }
  }

  /** An element of an arguments object may be a parameter too, which outlives it. */
  private boolean mayBeParameter(Address object, Key key) {
    return object.kind() == ObjectKind.ARGUMENTS
        && state.read(object, new Allocations(step, lookup).parameterSlot(key.name())).mayExist();
  }

  private Value lengthWith(Value length, Key element) {
    List<Object> lengths = element.isAny() ? null : domain.constants(length.onlyNumbers());
    if (lengths == null) {
      return domain.anyLength();
    }
    double least = Primitives.arrayIndex(element.name()) + 1;
    Value longer = Value.BOTTOM;
    for (Object old : lengths) {
      longer = step.join(longer, domain.literal(Math.max((Double) old, least)));
    }
    return longer;
  }

  /** Adds or replaces a data property, unchecked. False if there is nothing to write yet. */
  boolean defineValue(Value objects, List<Key> keys, Value value, int flags) {
    List<KeyCases.Entry> cases = step.parts().keyCases().entries(keys, value);
    for (KeyCases.Entry one : cases) {
      define(objects, one.key(), Property.of(one.value(), flags), isCertain(objects, keys));
    }
    return !cases.isEmpty();
  }

  void define(Value objects, List<Key> keys, Property property) {
    for (Key key : keys) {
      define(objects, key, property, isCertain(objects, keys));
    }
  }

  private void define(Value objects, Key key, Property property, boolean certain) {
    for (Address object : objects.objects().all()) {
      boolean adds = isElement(object, key) && lookup.own(object, key).mayBe(UNSET);
      packing.disturb(object, key);
      apply(new Change(object, key, property, adds), certain);
      if (object.mayBeArray() && (key == Key.LENGTH || key == Key.ANY_NAME)) {
        if (state.read(object, Key.ANY_INDEX).mayBe(Property.LOCKED)) {
          state.write(object, Key.LENGTH, Property.of(domain.anyLength()), false);
        }
        state.write(object, Key.ANY_INDEX, Property.ABSENT, false);
      }
    }
  }

  void append(Value arrays, Value value) {
    for (Address array : arrays.objects().all()) {
      List<Key> ends = step.tables.keys.of(lookup.own(array, Key.LENGTH).value().onlyNumbers());
      for (Key end : ends) {
        Property element = Property.of(value, Property.ENUMERABLE);
        apply(new Change(array, end, element, true), isCertain(arrays, ends));
      }
    }
  }

  void delete(Instruction.Delete delete) {
    Value all = step.requireObjectCoercible(step.value(delete.object()));
    Value proxies = Lookup.proxies(all);
    if (proxies.hasObjects()) {
      calls.slowPath(
          "proxyRemove", proxies, step.value(delete.key()), domain.literal(step.isStrict()));
    }
    if (all.mayBeUnknown()) {
      calls.unknowns.run(List.of(), Resume.ANSWERED);
    }
    Value receiver = all.withObjects(all.objects().filter(o -> !o.isProxy() && !o.isUnknown()));
    List<Key> keys = step.keys(delete.key());
    boolean refused = receiver.mayBeString();
    for (Key key : keys) {
      for (Address object : receiver.objects().all()) {
        refused |= lookup.own(object, key).mayBe(Property.LOCKED);
      }
    }
    if (refused && step.isStrict()) {
      step.fail(Fault.OTHER_TYPE_ERROR, Value.BOTTOM);
    }
    for (Key key : keys) {
      for (Address object : receiver.objects().all()) {
        packing.delete(object, key);
        if (key == step.tables.addresses.unknownSymbol()) {
          deleteAnySymbol(object);
        }
        apply(
            new Change(object, key, Property.ABSENT, false), !refused && isCertain(receiver, keys));
      }
    }
    step.finish(Value.ofOutcomes(!receiver.isBottom(), refused && !step.isStrict()));
  }

  private void deleteAnySymbol(Address object) {
    for (Key key : List.copyOf(state.keys(object))) {
      if (key.sort() == Key.Sort.SYMBOL) {
        state.write(object, key, Property.ABSENT, false);
      }
    }
  }
}
