package org.yoctocfa.analysis.internal.domain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/** What an object of the library holds before a program touches it, converted when first read. */
final class Intrinsics implements Address.Initial {
  private final Builtin builtin;
  private final Addresses addresses;
  private final Map<Key, @Nullable Property> converted = new HashMap<>();
  private @Nullable List<Key> keys;

  Intrinsics(Builtin builtin, Addresses addresses) {
    this.builtin = builtin;
    this.addresses = addresses;
  }

  /** Says that a property will be there before anything looks, unless it is there already. */
  void willDefine(Key key) {
    if (get(key) == null) {
      converted.put(key, Property.PENDING);
    }
  }

  @Override
  public @Nullable Property get(Key key) {
    Property property = converted.get(key);
    if (property == null && !converted.containsKey(key)) {
      property = convert(key);
      converted.put(key, property);
    }
    return property;
  }

  @Override
  public Collection<Key> keys() {
    if (keys == null) {
      keys = new ArrayList<>();
      for (Object key : builtin.isSymbol() ? List.of() : addresses.library().keys(builtin)) {
        keys.add(
            key instanceof Builtin symbol
                ? addresses.keys().of(addresses.of(symbol))
                : addresses.keys().named((String) key));
      }
      if (!builtin.isSymbol()) {
        keys.add(Key.PROTOTYPE);
      }
    }
    return keys;
  }

  private @Nullable Property convert(Key key) {
    if (key == Key.PROTOTYPE) {
      Builtin prototype = builtin.prototype();
      return Property.of(prototype == null ? Value.NULL : value(prototype));
    } else if (key.sort() == Key.Sort.SLOT) {
      Object content = builtin.slot(key == Key.CLOSED ? "inextensible" : key.name());
      return content == null ? null : Property.of(value(content));
    } else if (key.isString() && builtin.slot("anyStrings") != null) {
      return fromOutside(key);
    } else if (!key.isExact()) {
      return null;
    }
    Address symbol = key.symbol();
    Object name = symbol == null ? key.name() : symbol.builtin();
    Builtin.Property own = name == null ? null : addresses.library().property(builtin, name);
    if (own == null) {
      return null;
    }
    int flags =
        (own.enumerable() ? Property.ENUMERABLE : Property.HIDDEN)
            | (own.configurable() ? 0 : Property.LOCKED);
    return own.value() == null
        ? new Property(
            Value.BOTTOM, value(own.getter()), value(own.setter()), flags | Property.ACCESSOR)
        : Property.of(value(own.value()), flags | (own.writable() ? 0 : Property.READ_ONLY));
  }

  /** A property of an object that the outside world fills, such as the environment. */
  private @Nullable Property fromOutside(Key key) {
    Domain domain = addresses.domain();
    if (builtin.kind() == ObjectKind.ARRAY && key.sort() != Key.Sort.INDEX) {
      return key == Key.LENGTH
          ? Property.of(domain.anyLength(), Property.HIDDEN | Property.LOCKED)
          : null;
    }
    boolean declared = key.isExact() && addresses.library().property(builtin, key.name()) != null;
    return Property.of(domain.anyString(), Property.ENUMERABLE | (declared ? 0 : Property.MISSING));
  }

  private Value value(@Nullable Object concrete) {
    if (concrete instanceof Builtin other) {
      return addresses.of(other).value();
    }
    return concrete == null ? Value.UNDEFINED : addresses.domain().of(concrete);
  }
}
