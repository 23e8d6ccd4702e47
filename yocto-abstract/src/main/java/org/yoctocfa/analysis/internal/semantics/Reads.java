package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Variable;

/** Reads of properties, with their getters. */
final class Reads {
  private final InstructionStep step;
  private final State state;
  private final Domain domain;
  private final Lookup lookup;
  private final Calls calls;
  private final Receivers receivers;
  private final KeyCases keyCases;

  Reads(InstructionStep step, Lookup lookup, Calls calls) {
    this.step = step;
    this.state = step.state;
    this.domain = step.tables.domain;
    this.lookup = lookup;
    this.calls = calls;
    this.receivers = step.parts().receivers();
    this.keyCases = step.parts().keyCases();
  }

  void get(Instruction.Get get) {
    Value receiver = step.requireObjectCoercible(step.value(get.object()));
    if (receiver.isBottom()) {
      return;
    }
    Value name = step.value(get.key());
    if (name.hasObjects()) {
      receivers.foundAnything(receiver);
      calls.slowPath("slowGet", receiver, name.onlyObjects());
    }
    List<Key> keys = step.keys(get.key());
    Value result = Value.BOTTOM;
    for (Key key : keys) {
      result = step.join(result, callState(key, receiver));
    }
    for (Key key : oneByOne(keys, name, receiver, true)) {
      result = step.join(result, noteCase(key, get(receiver, key)));
    }
    step.finish(result);
  }

  /** A sloppy function's {@code caller} and {@code arguments} show the stack, which is not kept. */
  private Value callState(Key key, Value receiver) {
    if (key.isString() && (key.name().equals("caller") || key.name().equals("arguments"))) {
      for (Address object : receiver.objects().all()) {
        if (object.isCallable() && !object.isPermanent() && !object.code().header().strict()) {
          String name = "Function.prototype." + key.name();
          state.activation().use(new Activation.Unmodelled(state.index(), name));
          receivers.foundAnything(receiver);
          return step.tables.addresses.unknown();
        }
      }
    }
    return Value.BOTTOM;
  }

  /** Of own data properties that exist. */
  Value ownValue(Value objects, Operand name) {
    Value result = Value.BOTTOM;
    for (Key key : oneByOne(step.keys(name), step.value(name), objects, false)) {
      Value found = Value.BOTTOM;
      for (Address object : objects.objects().all()) {
        found = step.join(found, lookup.own(object, key).value());
      }
      intercept(Lookup.proxies(objects), key);
      result = step.join(result, noteCase(key, found));
    }
    return result;
  }

  private Value get(Value receiver, Key key) {
    Lookup.Search search = lookup.search(key);
    Gathering gathering = new Gathering();
    for (Address object : receiver.objects().all()) {
      gathering.add(object.value(), search.in(object));
    }
    for (Value primitive : lookup.primitivesToSearch(receiver, key)) {
      gathering.add(primitive, search.inPrimitive(primitive));
    }
    if (gathering.getters.hasObjects()) {
      receivers.foundAnything(gathering.owners);
      calls.call(gathering.getters, Arguments.of(gathering.owners), resumeOf(key));
    }
    intercept(gathering.intercepted, key);
    return domain.join(gathering.values, Value.BOTTOM);
  }

  /** Leaves a read to the proxies that the receivers are or inherit from. */
  private void intercept(Value owners, Key key) {
    if (!owners.isBottom()) {
      receivers.foundAnything(owners);
      Value name = step.tables.keys.valueOf(key);
      calls.slowPath("proxyGet", resumeOf(key), lookup.proxiesFrom(owners), name, owners);
    }
  }

  private Resume resumeOf(Key key) {
    return keyCases.separatesKeys() ? Resume.noting(caseOf(key)) : Resume.RESULT;
  }

  /** What one key gives in several receivers. */
  private final class Gathering {
    final List<Value> values = new ArrayList<>();
    Value getters = Value.BOTTOM;
    Value owners = Value.BOTTOM;
    Value intercepted = Value.BOTTOM;

    void add(Value receiver, Property found) {
      if (found.mayBe(Property.INTERCEPTED)) {
        intercepted = step.join(intercepted, receiver);
      }
      values.add(found.value());
      if (found.mayBe(Property.MISSING) || found.getters().mayBeUndefined()) {
        values.add(Value.UNDEFINED);
      }
      if (found.getters().hasObjects()) {
        getters = step.join(getters, found.getters());
        owners = step.join(owners, receiver);
      }
      receivers.found(receiver, found.value());
    }
  }

  private Value noteCase(Key key, Value value) {
    if (keyCases.separatesKeys()) {
      state.note(caseOf(key), value);
    }
    return value;
  }

  private static Key caseOf(Key key) {
    return key.isUnlisted() ? key.any() : key;
  }

  /**
   * Spells an unknown key out as the keys that exist, if a copy or the lattice can tell them apart.
   */
  private List<Key> oneByOne(List<Key> keys, Value name, Value receiver, boolean inherited) {
    boolean unknown = !keys.isEmpty() && keys.get(0).isAny();
    if (!unknown
        || !keyCases.listsKeys()
        || !(keyCases.separatesKeys() || isPicky(keys, name) || skipsArguments(receiver, name))) {
      return keys;
    }
    Value holders =
        inherited
            ? lookup.chain(step.join(receiver, lookup.prototypesOfPrimitives(receiver)))
            : receiver;
    Set<Key> all = new LinkedHashSet<>();
    for (Key key : keys) {
      all.add(key.isAny() ? key.unlisted() : key);
    }
    for (Address holder : holders.objects().all()) {
      for (Key key : state.keys(holder)) {
        if (key.isString() && all.contains(key.unlisted()) && mayBeNamed(key, name)) {
          all.add(key);
        }
      }
    }
    return List.copyOf(all);
  }

  private boolean mayBeNamed(Key key, Value name) {
    return domain.contains(name, key.name())
        || (key.sort() == Key.Sort.INDEX
            && (name.mayBeBigInt()
                || name.mayBeString()
                || mayBeNumber(name, Primitives.toNumber(key.name()))));
  }

  /** Both zeros print alike. */
  private boolean mayBeNumber(Value name, double number) {
    return domain.contains(name, number) || (number == 0 && domain.contains(name, -0.0));
  }

  /** Whether an unknown index leaves out the first arguments, which are often of another sort. */
  private boolean skipsArguments(Value receiver, Value name) {
    return receiver.hasObjects()
        && receiver.objects().all()[0].kind() == ObjectKind.ARGUMENTS
        && !mayBeNumber(name, 0);
  }

  /** Whether an unknown name rules out some that all objects inherit, as a prefix does. */
  private boolean isPicky(List<Key> keys, Value name) {
    return keys.contains(Key.ANY_NAME)
        && !(domain.contains(name, "constructor") && domain.contains(name, "__proto__"));
  }

  void global(Instruction.LoadGlobal load, @Nullable Variable declared) {
    Address global = step.tables.addresses.global();
    Property found = lookup.search(step.tables.keys.named(load.name())).in(global);
    boolean missing = found.mayBe(Property.MISSING);
    if (missing && !load.optional()) {
      step.fail(Fault.UNDEFINED_VARIABLE, Value.BOTTOM);
    }
    if (found.mayExist() || found.mayBe(Property.INTERCEPTED)) {
      step.pass();
    }
    if (found.mayBe(Property.INTERCEPTED)) {
      calls.slowPath(
          load.optional() ? "proxyGet" : "proxyGlobal",
          lookup.proxiesFrom(global.value()),
          domain.literal(load.name()),
          global.value());
    }
    calls.call(found.getters(), Arguments.of(global.value()), Resume.RESULT);
    boolean undefined = (missing && load.optional()) || found.getters().mayBeUndefined();
    if (declared != null) {
      // It may have been written as a property of the global object.
      step.tables.facts.alias(declared, CallContext.INITIAL, found.value());
    }
    step.finish(undefined ? step.join(found.value(), Value.UNDEFINED) : found.value());
  }

  /** {@code name in objects}, or the like test that {@code for-in} makes. */
  Value has(Value objects, Operand name, boolean forIn) {
    boolean present = false;
    boolean absent = false;
    boolean unknown = false;
    Value intercepted = Value.BOTTOM;
    for (Key key : step.keys(name)) {
      Lookup.Search search = lookup.search(key);
      for (Address object : objects.objects().all()) {
        Property found = search.in(object);
        present |= found.mayExist();
        absent |= found.mayBe(Property.MISSING);
        unknown |= found.getters().mayBeUnknown();
        if (found.mayBe(Property.INTERCEPTED)) {
          intercepted = step.join(intercepted, object.value());
        }
      }
    }
    if (unknown) {
      calls.unknowns.run(List.of(), Resume.ANSWERED);
    }
    if (intercepted.hasObjects()) {
      calls.slowPath(
          forIn ? "proxyStillHas" : "proxyHas",
          forIn ? intercepted : lookup.proxiesFrom(intercepted),
          step.value(name).onlyPrimitives());
    }
    return Value.ofOutcomes(present, absent);
  }

  /** {@code value instanceof constructors}, or null if the library must decide. */
  @Nullable Value instanceOf(Value value, Value constructors) {
    Key hasInstance = step.tables.keys.of(step.tables.addresses.intrinsic("Symbol.hasInstance"));
    Lookup.Search search = lookup.search(hasInstance);
    Value original =
        step.tables.addresses.intrinsic("Function.prototype").initial(hasInstance).value();
    Value prototypes = Value.BOTTOM;
    for (Address function : constructors.objects().all()) {
      if (!function.isCallable() || isMadeByLibrary(function)) {
        return null;
      }
      Property method = search.in(function);
      Property prototype = lookup.own(function, step.tables.keys.named("prototype"));
      if (method.mayBe(Property.MISSING | Property.ACCESSOR | Property.INTERCEPTED)
          || step.join(original, method.value()) != original
          || prototype.mayBe(Property.MISSING | Property.ACCESSOR)
          || prototype.value().hasPrimitives()) {
        return null;
      }
      prototypes = step.join(prototypes, prototype.value());
    }
    Value first = Value.BOTTOM;
    for (Address object : value.objects().all()) {
      first = step.join(first, lookup.prototypes(object));
    }
    Value ancestors = lookup.chain(first);
    if (ancestors.mayBeUnknown()
        || Lookup.proxies(value).hasObjects()
        || Lookup.proxies(ancestors).hasObjects()) {
      return null;
    }
    boolean inherits = !ancestors.objects().overlap(prototypes.objects()).isEmpty();
    return Value.ofOutcomes(
        inherits || prototypes.mayBeUnknown(),
        value.hasPrimitives() || mayPassBy(first, prototypes));
  }

  /** Whether a chain of prototypes may end without having led through the one that is sought. */
  private boolean mayPassBy(Value start, Value sought) {
    Address[] all = sought.objects().all();
    if (all.length != 1 || !all[0].isSingleton()) {
      return true;
    }
    AddressSet seen = sought.objects();
    for (Value level = start; !level.isBottom(); ) {
      if (level.mayBeNull()) {
        return true;
      }
      Value next = Value.BOTTOM;
      for (Address link : level.objects().without(seen).all()) {
        next = step.join(next, lookup.prototypes(link));
      }
      seen = seen.union(level.objects());
      level = next;
    }
    return false;
  }

  /** As a bound function is. */
  private static boolean isMadeByLibrary(Address function) {
    return !function.isBuiltIn()
        && function.code().isBuiltIn()
        && !function.code().kind().needsNew();
  }
}
