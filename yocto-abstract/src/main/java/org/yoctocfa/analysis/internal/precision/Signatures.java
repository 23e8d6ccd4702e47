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
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * What {@link AdaptiveContexts} tells arguments apart by: their types, a string if there is just
 * one, and their objects. Only the first few addresses of an allocation site count as themselves,
 * and later ones as the site. Otherwise each context would allocate an object that opens another.
 */
final class Signatures {
  private static final int ADDRESSES_OF_SITE = 3;
  private static final int CLOSURES_OF_SITE = 12;

  /** The most contexts that one call is split into. */
  private static final int MAX_PRODUCT = 8;

  /** Arguments after these do not count. */
  static final int MAX_ARGUMENTS = 6;

  /** A longer string is taken for a text, as one with a space is. */
  private static final int MAX_NAME = 40;

  private static final BitSet ALL_INPUTS = BitSet.valueOf(new long[] {-1});

  private final Domain domain;
  private final Map<Address, Address> representatives = new HashMap<>();
  private final Map<Site, List<Address>> bySite = new IdentityHashMap<>();

  private @Nullable Address anyError;

  Signatures(Domain domain) {
    this.domain = domain;
  }

  /** The address that stands for all that are not told apart from this one. */
  Address representative(Address address) {
    if (address.kind() == ObjectKind.ERROR) {
      // Nearly any call can give some error, and little depends on which.
      anyError = anyError == null ? address : anyError;
      return anyError;
    }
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
    return describe(arguments, ALL_INPUTS, key);
  }

  /** The same, of only some {@link FunctionTraits#inputs}. */
  boolean describe(Arguments arguments, BitSet inputs, List<Object> key) {
    boolean whole = !inputs.get(0) || describe(arguments.receiver(), key);
    List<Value> known = arguments.values().known();
    for (int i = 0; i < Math.min(known.size(), MAX_ARGUMENTS); i++) {
      whole &= !inputs.get(i + 1) || describe(known.get(i), key);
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
    String name = nameOf(value);
    if (name != null) {
      key.add(name);
    }
    if (value.symbols().size() == 1) {
      key.add(representative(value.symbols().all()[0]));
    }
    return true;
  }

  /** Gives each object of the receiver and of the first arguments a call of its own. */
  List<Arguments> split(Arguments all, BitSet inputs) {
    List<Arguments> parts = List.of(all);
    List<Value> known = all.values().known();
    for (int position = -1; position < Math.min(known.size(), MAX_ARGUMENTS); position++) {
      Collection<Value> cases =
          !inputs.get(position + 1)
              ? List.of()
              : cases(
                  position < 0 ? all.receiver() : known.get(position), MAX_PRODUCT / parts.size());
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
  Map<Object, Arguments> splitByName(Arguments all, BitSet positions) {
    List<Value> known = all.values().known();
    for (int at = positions.nextSetBit(0);
        at >= 0 && at < known.size();
        at = positions.nextSetBit(at + 1)) {
      Value value = known.get(at);
      List<Object> names = value.hasObjects() ? null : domain.constants(value.withoutAddresses());
      if (names != null && value.mayBeString()) {
        Map<Object, Arguments> parts = new LinkedHashMap<>();
        for (Object name : names) {
          parts.put(name, all.with(at, domain.literal(name).withLabels(value.labels())));
        }
        for (Address symbol : value.symbols().all()) {
          parts.put(symbol, all.with(at, symbol.value()));
        }
        return parts;
      }
    }
    return Map.of();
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

  /** Whether an object and a known name are among the arguments. */
  boolean hasName(Arguments arguments) {
    boolean object = arguments.receiver().hasObjects();
    boolean name = false;
    for (Value value : arguments.values().known()) {
      object |= value.hasObjects();
      name |= nameOf(value) != null;
    }
    return object && name;
  }

  /** Null unless it has just one string, and that looks like a name. */
  private @Nullable String nameOf(Value value) {
    List<Object> strings = value.mayBeString() ? domain.constants(value.onlyStrings()) : null;
    return strings != null
            && strings.size() == 1
            && strings.get(0) instanceof String text
            && text.length() <= MAX_NAME
            && text.indexOf(' ') < 0
        ? text
        : null;
  }
}
