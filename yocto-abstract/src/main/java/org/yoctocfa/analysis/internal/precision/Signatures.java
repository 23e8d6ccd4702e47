package org.yoctocfa.analysis.internal.precision;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * What {@link AdaptiveContexts} tells arguments apart by: their types, a string if there is just
 * one, and their objects. Only the first few addresses of an allocation site count as themselves,
 * and later ones as the site. Otherwise each context would allocate an object that opens another.
 */
final class Signatures {
  private static final int ADDRESSES_OF_SITE = Integer.getInteger("objects", 3);
  private static final int CLOSURES_OF_SITE = Integer.getInteger("closures", 12);

  /** The most contexts that one call is split into. */
  private static final int MAX_PRODUCT = Integer.getInteger("product", 8);

  /** Arguments after these do not count. */
  private static final int MAX_ARGUMENTS = 6;

  private final Domain domain;
  private final Map<Address, Address> representatives = new HashMap<>();
  private final Map<Site, List<Address>> bySite = new IdentityHashMap<>();

  Signatures(Domain domain) {
    this.domain = domain;
  }

  /** The address that stands for all that are not told apart from this one. */
  Address representative(Address address) {
    Site site = address.context().origin() == null ? address.site() : address.context().origin();
    if (site == null || address.isSingleton()) {
      return address;
    }
    Address known = representatives.get(address);
    if (known == null) {
      List<Address> first = bySite.computeIfAbsent(site, unused -> new ArrayList<>());
      if (first.size() < (address.isCallable() ? CLOSURES_OF_SITE : ADDRESSES_OF_SITE)) {
        first.add(address);
      }
      known = first.get(first.size() - 1);
      representatives.put(address, known);
    }
    return known;
  }

  /** Adds the signature to a key. False if some argument has several objects, which it omits. */
  boolean describe(Arguments arguments, List<Object> key) {
    boolean whole = describe(arguments.receiver(), key);
    List<Value> known = arguments.values().known();
    for (int i = 0; i < Math.min(known.size(), MAX_ARGUMENTS); i++) {
      whole &= describe(known.get(i), key);
    }
    return whole && !arguments.values().more().hasObjects();
  }

  private boolean describe(Value value, List<Object> key) {
    Address[] objects = value.objects().all();
    boolean one = true;
    for (int i = 1; one && i < objects.length; i++) {
      one = representative(objects[i]) == representative(objects[0]);
    }
    if (!one) {
      key.add(-1);
      return false;
    }
    key.add(value.types());
    if (objects.length > 0) {
      key.add(representative(objects[0]));
    }
    List<Object> strings = value.mayBeString() ? domain.constants(value.onlyStrings()) : null;
    if (strings != null && strings.size() == 1) {
      key.add(strings.get(0));
    }
    if (value.symbols().size() == 1) {
      key.add(representative(value.symbols().all()[0]));
    }
    return true;
  }

  /** Gives each object of the receiver and of the first arguments a call of its own. */
  List<Arguments> split(Arguments all) {
    List<Arguments> parts = List.of(all);
    List<Value> known = all.values().known();
    for (int position = -1; position < Math.min(known.size(), MAX_ARGUMENTS); position++) {
      Collection<Value> cases =
          cases(position < 0 ? all.receiver() : known.get(position), MAX_PRODUCT / parts.size());
      if (cases.size() > 1) {
        List<Arguments> more = new ArrayList<>();
        for (Arguments part : parts) {
          for (Value one : cases) {
            more.add(part.with(position, one));
          }
        }
        parts = more;
      }
    }
    return parts;
  }

  /** Gives each name in the first of some positions that has known ones a call of its own. */
  List<Arguments> splitByName(Arguments all, BitSet positions) {
    List<Value> known = all.values().known();
    for (int at = positions.nextSetBit(0);
        at >= 0 && at < known.size();
        at = positions.nextSetBit(at + 1)) {
      Value value = known.get(at);
      List<Object> names = value.hasAddresses() ? null : domain.constants(value);
      if (names != null && value.mayBeString()) {
        List<Arguments> parts = new ArrayList<>();
        for (Object name : names) {
          parts.add(all.with(at, domain.literal(name).withLabels(value.labels())));
        }
        return parts;
      }
    }
    return List.of();
  }

  /** Empty if they are more than {@code most}. */
  private Collection<Value> cases(Value value, int most) {
    if (value.objects().size() + (value.hasPrimitives() ? 1 : 0) < 2) {
      return List.of();
    }
    Map<@Nullable Address, Value> cases = new LinkedHashMap<>();
    if (value.hasPrimitives()) {
      cases.put(null, value.onlyPrimitives());
    }
    for (Address object : value.objects().all()) {
      cases.merge(
          representative(object),
          value.withObjects(object.value().objects()).onlyObjects(),
          domain::join);
      if (cases.size() > most) {
        return List.of();
      }
    }
    return cases.values();
  }
}
