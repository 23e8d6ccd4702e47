package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Sequence;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;

/**
 * The {@link Primitive} operations that have a better answer for an object which the engine knows
 * {@linkplain State#isExact exactly}: its keys have an order, and its elements have their places.
 */
final class ExactReflection {
  private static final Set<ObjectKind> ORDINARY =
      EnumSet.of(
          ObjectKind.OBJECT,
          ObjectKind.ARRAY,
          ObjectKind.FUNCTION,
          ObjectKind.ARGUMENTS,
          ObjectKind.ERROR);

  private final InstructionStep step;
  private final State state;
  private final Lookup lookup;
  private final Allocations allocations;
  private final Packing packing;

  ExactReflection(InstructionStep step, Lookup lookup, Allocations allocations, Packing packing) {
    this.step = step;
    this.state = step.state;
    this.lookup = lookup;
    this.allocations = allocations;
    this.packing = packing;
  }

  /** Null if no more is known than of any object. */
  @Nullable Value apply(Primitive primitive, List<Operand> operands) {
    Address object =
        !state.context().isExact() || operands.isEmpty()
            ? null
            : exact(step.value(operands.get(0)));
    if (object == null) {
      return null;
    }
    return switch (primitive) {
      case OWN_NAMES, ENUMERABLE_NAMES, OWN_SYMBOLS -> list(keys(object, primitive));
      case FOR_IN_NAMES -> list(forIn(object));
      case STILL_OWNS -> surelyOwns(object, operands.get(1)) ? Value.TRUE : null;
      case HAS_ELEMENT ->
          packing.isPacked(object.value()) == Value.TRUE && surelyOwns(object, operands.get(1))
              ? Value.TRUE
              : null;
      case SET_PARAMETER ->
          setParameter(object, InstructionStep.text(operands.get(1)), step.value(operands.get(2)));
      case SPLICE -> splice(object, step.values(operands));
      default -> null;
    };
  }

  private @Nullable Address exact(Value value) {
    Address object =
        value.objects().size() == 1 && !value.hasPrimitives() ? value.objects().all()[0] : null;
    return object != null
            && ORDINARY.contains(object.kind())
            && !object.isProxy()
            && state.isExact(object)
        ? object
        : null;
  }

  private boolean surelyOwns(Address object, Operand name) {
    List<Key> keys = step.keys(name);
    return keys.size() == 1 && !lookup.own(object, keys.get(0)).mayBe(Property.MISSING);
  }

  /** In the standard's order: the array indices first. */
  private @Nullable List<Key> keys(Address object, Primitive wanted) {
    List<Key> all = state.keysInOrder(object);
    if (all == null) {
      return null;
    }
    List<Key> keys = new ArrayList<>();
    for (Key key : all) {
      Property own = lookup.own(object, key);
      boolean hidden = wanted == Primitive.ENUMERABLE_NAMES && own.mayBe(Property.HIDDEN);
      if (key.isString() == (wanted == Primitive.OWN_SYMBOLS)) {
        continue;
      }
      if ((hidden && own.mayBe(Property.ENUMERABLE))
          || (key.sort() == Key.Sort.INDEX && Primitives.arrayIndex(key.name()) < 0)) {
        return null;
      } else if (!hidden) {
        keys.add(key);
      }
    }
    keys.sort(
        Comparator.comparingLong(
            key ->
                key.sort() == Key.Sort.INDEX ? Primitives.arrayIndex(key.name()) : Long.MAX_VALUE));
    return keys;
  }

  private @Nullable List<Key> forIn(Address object) {
    List<Key> keys = new ArrayList<>();
    Set<Key> shadowed = new HashSet<>();
    for (Address holder = object; holder != null; ) {
      List<Key> enumerable = keys(holder, Primitive.ENUMERABLE_NAMES);
      if (enumerable == null) {
        return null;
      }
      enumerable.removeAll(shadowed);
      keys.addAll(enumerable);
      shadowed.addAll(Objects.requireNonNull(state.keysInOrder(holder)));
      Value parent = lookup.prototypes(holder);
      if (!parent.hasObjects()) {
        return keys;
      }
      holder = exact(parent);
    }
    return null;
  }

  private @Nullable Value list(@Nullable List<Key> keys) {
    if (keys == null) {
      return null;
    }
    List<Value> names = new ArrayList<>(keys.size());
    for (Key key : keys) {
      names.add(step.tables.keys.valueOf(key));
    }
    return allocations.array(Sequence.of(names));
  }

  /** A parameter is the element at its position, if one was passed and is still as it was. */
  private @Nullable Value setParameter(Address arguments, String position, Value value) {
    Key key = step.tables.keys.named(position);
    Property element = lookup.own(arguments, key);
    if (packing.stillOwns(arguments.value()) != Value.TRUE
        || (element.mayExist() && element.flags() != Property.ENUMERABLE)) {
      return null;
    }
    state.write(arguments, allocations.parameterSlot(position), Property.of(value), true);
    if (element.mayExist()) {
      state.write(arguments, key, Property.of(value, Property.ENUMERABLE), true);
    }
    return Value.UNDEFINED;
  }

  private @Nullable Value splice(Address array, List<Value> operands) {
    Address items = exact(operands.get(3));
    int start = count(operands.get(1));
    int removed = count(operands.get(2));
    int length = count(lookup.own(array, Key.LENGTH).value());
    int added = items == null ? -1 : count(lookup.own(items, Key.LENGTH).value());
    if (items == null
        || start < 0
        || removed < 0
        || added < 0
        || length < start + removed
        || length - start + added > Sequence.positionsIn(state.context())) {
      return null;
    }
    List<Value> tail = new ArrayList<>();
    for (int i = 0; i < added; i++) {
      tail.add(lookup.own(items, step.tables.keys.position(i)).value());
    }
    for (int i = start + removed; i < length && added != removed; i++) {
      tail.add(lookup.own(array, step.tables.keys.position(i)).value());
    }
    for (int i = 0; i < tail.size(); i++) {
      state.write(
          array,
          step.tables.keys.position(start + i),
          Property.of(tail.get(i), Property.ENUMERABLE),
          true);
    }
    int newLength = length + added - removed;
    for (int i = newLength; i < length; i++) {
      state.write(array, step.tables.keys.position(i), Property.ABSENT, true);
      state.write(array, step.tables.keys.slot("shrunk"), Property.of(Value.TRUE), false);
    }
    state.write(
        array,
        Key.LENGTH,
        Property.of(
            step.tables.domain.literal((double) newLength), lookup.own(array, Key.LENGTH).flags()),
        true);
    return Value.UNDEFINED;
  }

  /** The one small whole number that a value is, or -1. */
  private int count(Value value) {
    List<Object> all = value.hasAddresses() ? null : step.tables.domain.constants(value);
    return all != null
            && all.size() == 1
            && all.get(0) instanceof Double number
            && number == number.intValue()
        ? number.intValue()
        : -1;
  }
}
