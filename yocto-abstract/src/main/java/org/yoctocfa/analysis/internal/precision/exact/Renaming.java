package org.yoctocfa.analysis.internal.precision.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;

/** Puts other addresses in the place of some. */
final class Renaming {
  private final Map<Address, Address> names = new HashMap<>();
  private final AnalysisTables tables;

  Renaming(AnalysisTables tables) {
    this.tables = tables;
  }

  void add(Address old, Address name) {
    names.put(old, name);
  }

  static void forEachAddress(Value value, Consumer<Address> action) {
    for (Address object : value.objects().all()) {
      action.accept(object);
    }
    for (Address symbol : value.symbols().all()) {
      action.accept(symbol);
    }
  }

  Address of(Address address) {
    return names.getOrDefault(address, address);
  }

  Key of(Key key) {
    Address symbol = key.symbol();
    if (symbol == null || !names.containsKey(symbol)) {
      return key;
    }
    return key.sort() == Key.Sort.SLOT
        ? tables.keys().entry(of(symbol))
        : tables.keys().of(of(symbol));
  }

  Property of(Property property) {
    return new Property(
        of(property.value()), of(property.getters()), of(property.setters()), property.flags());
  }

  Value of(Value value) {
    if (!value.hasAddresses()) {
      return value;
    }
    List<Value> parts = new ArrayList<>();
    for (Address object : value.objects().all()) {
      parts.add(of(object).value());
    }
    for (Address symbol : value.symbols().all()) {
      parts.add(of(symbol).asSymbol());
    }
    return tables.domain().join(parts, value.withoutAddresses()).withLabels(value.labels());
  }
}
