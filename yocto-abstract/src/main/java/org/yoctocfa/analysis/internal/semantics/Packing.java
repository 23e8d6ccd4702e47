package org.yoctocfa.analysis.internal.semantics;

import java.util.List;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/**
 * Knows which arrays may have holes, and which objects may have lost properties. In all others the
 * library reads elements and listed keys without meeting an {@code undefined} for an absent one, or
 * what is inherited.
 */
final class Packing {
  private final InstructionStep step;
  private final State state;
  private final Lookup lookup;
  private final Key holes;
  private final Key shrunk;
  private final Key deleted;

  Packing(InstructionStep step, Lookup lookup) {
    this.step = step;
    this.state = step.state;
    this.lookup = lookup;
    this.holes = step.tables.keys.slot("holes");
    this.shrunk = step.tables.keys.slot("shrunk");
    this.deleted = step.tables.keys.slot("deleted");
  }

  /** Notes that an object's property is added, redefined or deleted, other than by a splice. */
  void disturb(Address object, Key key) {
    if ((object.mayBeArray() || object.kind() == ObjectKind.ARGUMENTS)
        && (key.sort() == Key.Sort.INDEX || key == Key.LENGTH || key == Key.ANY_NAME)) {
      state.write(object, holes, Property.of(Value.TRUE), false);
    }
  }

  void delete(Address object, Key key) {
    disturb(object, key);
    state.write(object, deleted, Property.of(Value.TRUE), false);
  }

  /** Notes that anything may have become of an object's properties. */
  void forget(Address object) {
    for (Key mark : List.of(holes, shrunk, deleted)) {
      state.write(object, mark, Property.of(Value.TRUE), false);
    }
  }

  /** {@code STILL_OWNS}. */
  Value stillOwns(Value value) {
    return Value.ofOutcomes(
        true,
        value.isVague()
            || mayHave(value, deleted)
            || mayHave(value, holes)
            || mayHave(value, shrunk));
  }

  /** {@code IS_PACKED}. */
  Value isPacked(Value value) {
    return Value.ofOutcomes(mayBeArray(value), mayNotBePacked(value));
  }

  /** {@code HAS_ELEMENT}. */
  Value hasElement(Value value) {
    return Value.ofOutcomes(mayBeArray(value), mayNotBePacked(value) || mayHave(value, shrunk));
  }

  /** {@code SPLICE}: any element may end up at any index. */
  void splice(Value arrays, Value count, Value items) {
    boolean resizes = !isLengthOf(count, items);
    Value added = elements(items);
    for (Address array : arrays.objects().all()) {
      Value all = step.join(added, elements(array.value()));
      if (!all.isBottom()) {
        state.write(array, Key.ANY_INDEX, Property.of(all, Property.ENUMERABLE), false);
      }
      if (resizes) {
        state.write(array, Key.ANY_INDEX, Property.ABSENT, false);
        state.write(array, Key.LENGTH, Property.of(step.tables.domain.anyLength()), false);
        state.write(array, shrunk, Property.of(Value.TRUE), false);
      }
    }
  }

  private boolean isLengthOf(Value count, Value lists) {
    Value all = count;
    for (Address list : lists.objects().all()) {
      all = step.join(all, lookup.own(list, Key.LENGTH).value());
    }
    List<Object> lengths = step.tables.domain.constants(all);
    return lengths != null && lengths.size() == 1;
  }

  private boolean mayBeArray(Value value) {
    return !step.tables.narrowing.byKind(value, ObjectKind.ARRAY, true).isBottom();
  }

  private boolean mayNotBePacked(Value value) {
    if (!step.tables.narrowing.byKind(value, ObjectKind.ARRAY, false).isBottom()) {
      return true;
    }
    Value chain = lookup.chain(value);
    int special =
        Property.INTERCEPTED
            | Property.ACCESSOR
            | Property.READ_ONLY
            | Property.HIDDEN
            | Property.LOCKED;
    for (Address holder : chain.objects().all()) {
      if (holder.kind() != ObjectKind.ARRAY && lookup.own(holder, Key.ANY_INDEX).mayBe(special)) {
        return true;
      }
    }
    return mayHave(chain, holes) || mayHave(chain, Key.CLOSED);
  }

  private boolean mayHave(Value objects, Key mark) {
    for (Address object : objects.objects().all()) {
      if (!state.read(object, mark).value().isBottom()) {
        return true;
      }
    }
    return false;
  }

  private Value elements(Value arrays) {
    Value elements = Value.BOTTOM;
    for (Address array : arrays.objects().all()) {
      elements = step.join(elements, lookup.own(array, Key.ANY_INDEX).value());
    }
    return elements;
  }
}
