package org.yoctocfa.analysis.internal.client.details;

import java.util.LinkedHashSet;
import java.util.Set;
import org.yoctocfa.analysis.Effects.Location.Kind;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Value;

/** What the instructions of one activation were seen to do themselves, without their callees. */
final class Footprint {
  /** A part of an address, which may be a summary. */
  record Part(Address address, Kind kind, String name) {
    Part(Address address, Kind kind) {
      this(address, kind, "");
    }

    static Part of(Address address, Key key) {
      if (address.sort() == Address.Sort.BINDING) {
        return new Part(address, Kind.VARIABLE);
      } else if (!key.isString()) {
        return new Part(address, key.sort() == Key.Sort.SYMBOL ? Kind.SYMBOL : Kind.INTERNAL);
      } else if (key.isExact()) {
        return new Part(address, Kind.PROPERTY, key.name());
      }
      return new Part(address, key.sort() == Key.Sort.INDEX ? Kind.ANY_INDEX : Kind.ANY_PROPERTY);
    }
  }

  final Set<Part> reads = new LinkedHashSet<>(2);
  final Set<Part> writes = new LinkedHashSet<>(2);
  final Set<Address> allocations = new LinkedHashSet<>(2);
  Value received = Value.BOTTOM;
  Value returned = Value.BOTTOM;

  /** What its own instructions raise, and none of its handlers takes. */
  Value thrown = Value.BOTTOM;
}
