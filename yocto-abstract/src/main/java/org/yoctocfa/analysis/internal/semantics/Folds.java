package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.internal.domain.Address;

/**
 * The addresses that may stand for the same thing at different times, because an engine has merged
 * one into another. A client that looks across time must take them for one.
 */
public final class Folds {
  /** The members of a class share one list. */
  private final Map<Address, List<Address>> classes = new HashMap<>();

  void add(Address address, Address twin) {
    List<Address> kept = classes.computeIfAbsent(twin, unused -> new ArrayList<>(List.of(twin)));
    List<Address> joining = alike(address);
    if (joining != kept) {
      kept.addAll(joining);
      joining.forEach(member -> classes.put(member, kept));
    }
  }

  /** All that stand for the same things as an address, itself included. */
  public List<Address> alike(Address address) {
    List<Address> known = classes.get(address);
    return known == null ? List.of(address) : known;
  }

  /** The same one for all that are {@link #alike}. */
  public Address representative(Address address) {
    return alike(address).get(0);
  }
}
