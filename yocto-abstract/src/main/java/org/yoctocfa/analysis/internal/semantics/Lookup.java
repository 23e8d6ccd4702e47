package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Sequence;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/** Finds properties along chains of prototypes. It runs nothing and changes nothing. */
final class Lookup {
  final TypedArrays typedArrays;
  private final InstructionStep step;
  private final State state;
  private final Domain domain;

  Lookup(InstructionStep step) {
    this.step = step;
    this.typedArrays = new TypedArrays(step);
    this.state = step.state;
    this.domain = step.tables.domain;
  }

  Property own(Address object, Key key) {
    if (TypedArrays.mayClaim(object, key)) {
      Property element = typedArrays.element(object);
      return TypedArrays.claims(object, key)
          ? element
          : domain.join(state.read(object, key), element);
    }
    Property property = state.read(object, key);
    if (key.sort() == Key.Sort.SYMBOL) {
      return withUnknownSymbol(object, key, property);
    } else if (key == Key.LENGTH && object.kind() == ObjectKind.ARRAY) {
      // Whatever was written under unknown names, an array's length stays what it is.
      int flags = Property.HIDDEN | Property.LOCKED | (property.flags() & Property.READ_ONLY);
      return Property.of(property.value().onlyNumbers(), flags);
    }
    return property;
  }

  /** A symbol from unknown code may be any other. */
  private Property withUnknownSymbol(Address object, Key key, Property found) {
    Key unknown = step.tables.addresses.unknownSymbol();
    Property all = found;
    for (Key other : key == unknown ? state.keys(object) : List.of(unknown)) {
      Property alias = other.sort() == Key.Sort.SYMBOL ? state.read(object, other) : Property.NONE;
      all = alias.mayExist() ? domain.join(all, alias) : all;
    }
    return all;
  }

  /** The proxies at which a search that starts at these values may end. */
  Value proxiesFrom(Value start) {
    return proxies(chain(step.join(start, prototypesOfPrimitives(start))));
  }

  static Value proxies(Value value) {
    return Value.ofObjects(value.objects().filter(Address::isProxy));
  }

  Value prototypes(Address object) {
    return state.read(object, Key.PROTOTYPE).value();
  }

  /** The prototypes that the primitives of a value get their methods from. */
  Value prototypesOfPrimitives(Value value) {
    Value all = value.mayBeString() ? step.intrinsic("String.prototype") : Value.BOTTOM;
    all = value.mayBeNumber() ? step.join(all, step.intrinsic("Number.prototype")) : all;
    all = value.mayBeBigInt() ? step.join(all, step.intrinsic("BigInt.prototype")) : all;
    all = value.mayBeBoolean() ? step.join(all, step.intrinsic("Boolean.prototype")) : all;
    return value.symbols().isEmpty() ? all : step.join(all, step.intrinsic("Symbol.prototype"));
  }

  /** These objects and all that they may inherit from. */
  Value chain(Value start) {
    Value all = start.onlyObjects();
    for (AddressSet level = all.objects(); !level.isEmpty(); ) {
      AddressSet next = AddressSet.EMPTY;
      for (Address object : level.all()) {
        next = next.union(prototypes(object).objects());
      }
      level = next.without(all.objects());
      all = Value.ofObjects(all.objects().union(level));
    }
    return all;
  }

  /** Of an array without holes. */
  Sequence elements(Address array) {
    List<Object> lengths = domain.constants(own(array, Key.LENGTH).value().onlyNumbers());
    int length = lengths != null && lengths.size() == 1 ? ((Double) lengths.get(0)).intValue() : -1;
    boolean exact = length >= 0 && length <= Sequence.positionsIn(array.context());
    int known = exact ? length : 0;
    Value more = exact ? Value.BOTTOM : own(array, Key.ANY_INDEX.unlisted()).value();
    for (Key key : exact ? List.<Key>of() : state.keys(array)) {
      long index = key.sort() == Key.Sort.INDEX ? Primitives.arrayIndex(key.name()) : -1;
      if (index >= Sequence.MAX_KNOWN) {
        more = step.join(more, own(array, key).value());
      } else {
        known = Math.max(known, (int) index + 1);
      }
    }
    List<Value> values = new ArrayList<>(known);
    for (int i = 0; i < known; i++) {
      values.add(own(array, step.tables.keys.position(i)).value());
    }
    return new Sequence(values, exact ? length : 0, more);
  }

  /** A search for one key. Objects of one class come in runs, so it remembers the last chain. */
  final class Search {
    private final Key key;
    private Value lastStart = Value.BOTTOM;
    private Property lastFound = Property.NONE;

    Search(Key key) {
      this.key = key;
    }

    /** Own or inherited. */
    Property in(Address object) {
      return withInherited(own(object, key), object);
    }

    private Property withInherited(Property own, Address object) {
      if (!own.mayBe(Property.MISSING) || TypedArrays.claims(object, key)) {
        return own;
      }
      Property found = shadowing(own, from(prototypes(object)));
      return TypedArrays.mayClaim(object, key) ? domain.join(found, Property.ABSENT) : found;
    }

    /** In primitives of one type. */
    Property inPrimitive(Value primitive) {
      Property own = primitive.mayBeString() ? ofString(primitive, key) : Property.ABSENT;
      return own.mayBe(Property.MISSING)
          ? shadowing(own, from(prototypesOfPrimitives(primitive)))
          : own;
    }

    private Property shadowing(Property own, Property inherited) {
      return own.mayExist() ? domain.join(own.without(Property.MISSING), inherited) : inherited;
    }

    /** In chains that start at these objects, or at null. */
    Property from(Value start) {
      if (start != lastStart) {
        lastStart = start;
        lastFound = walk(start);
      }
      return lastFound;
    }

    private Property walk(Value start) {
      Property found = Property.NONE;
      boolean mayEnd = start.mayBeNull();
      AddressSet seen = AddressSet.EMPTY;
      for (AddressSet level = start.objects(); !level.isEmpty(); ) {
        AddressSet next = AddressSet.EMPTY;
        for (Address object : level.all()) {
          Property own = own(object, key);
          if (own.mayExist() || own.mayBe(Property.INTERCEPTED)) {
            found = domain.join(found, own);
          }
          if (own.mayBe(Property.MISSING)) {
            Value prototypes = prototypes(object);
            mayEnd |= prototypes.mayBeNull() || TypedArrays.mayClaim(object, key);
            next = next.union(prototypes.objects());
          }
        }
        seen = seen.union(level);
        level = next.without(seen);
      }
      return mayEnd ? domain.join(found, Property.ABSENT) : found.without(Property.MISSING);
    }
  }

  Search search(Key key) {
    return new Search(key);
  }

  /** A string's own properties: its length and its characters. */
  Property ofString(Value string, Key key) {
    int fixed = Property.READ_ONLY | Property.LOCKED;
    if (key == Key.LENGTH || key == Key.ANY_NAME) {
      int absent = key.isAny() ? Property.MISSING : 0;
      return Property.of(lengths(string), fixed | Property.HIDDEN | absent);
    }
    return key.sort() == Key.Sort.INDEX
        ? Property.of(characters(string, key), fixed | Property.ENUMERABLE | Property.MISSING)
        : Property.ABSENT;
  }

  private Value characters(Value string, Key index) {
    List<Object> texts = domain.constants(string.onlyStrings());
    if (texts == null) {
      return domain.anyCharacter();
    }
    Value characters = Value.BOTTOM;
    for (Object one : texts) {
      String text = (String) one;
      long first = index.isExact() ? Primitives.arrayIndex(index.name()) : 0;
      long end = Math.min(index.isExact() ? first + 1 : text.length(), text.length());
      for (long at = first; at >= 0 && at < end; at++) {
        characters = step.join(characters, domain.literal(text.substring((int) at, (int) at + 1)));
      }
    }
    return characters;
  }

  private Value lengths(Value string) {
    List<Object> texts = domain.constants(string.onlyStrings());
    if (texts == null) {
      return domain.anyLength();
    }
    Value lengths = Value.BOTTOM;
    for (Object text : texts) {
      lengths = step.join(lengths, domain.literal((double) ((String) text).length()));
    }
    return lengths;
  }

  /**
   * Under an unknown name an unknown object has anything already, every built-in included. To list
   * the members of the primitives beside it would only fill the sets with built-ins.
   */
  List<Value> primitivesToSearch(Value receiver, Key key) {
    boolean unknownName =
        key.isAny() || key.isUnlisted() || key == step.tables.addresses.unknownSymbol();
    return receiver.mayBeUnknown() && unknownName ? List.of() : byType(receiver);
  }

  /** The primitives of a value, a type at a time. */
  static List<Value> byType(Value value) {
    if (!value.hasPrimitives()) {
      return List.of();
    }
    List<Value> types = new ArrayList<>(4);
    for (Value type :
        List.of(
            value.onlyStrings(),
            value.onlyNumbers(),
            value.onlyBigInts(),
            value.onlyBooleans(),
            value.onlySymbols())) {
      if (!type.isBottom()) {
        types.add(type);
      }
    }
    return types;
  }
}
