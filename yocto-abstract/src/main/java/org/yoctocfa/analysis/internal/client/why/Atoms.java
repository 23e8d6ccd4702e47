package org.yoctocfa.analysis.internal.client.why;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.solver.Solution;

/** Splits values into atoms. Many variables share a summary, so its members are grouped once. */
final class Atoms {
  private static final int MAX_CONSTANTS = 8;

  private final Solution solution;
  private final Domain domain;
  private final Map<List<AddressSet>, List<Atom>> byAddresses = new HashMap<>();
  private final Map<List<Address>, Atom> byGroup = new HashMap<>();

  Atoms(Solution solution) {
    this.solution = solution;
    this.domain = solution.tables().domain();
  }

  /** The user's functions, then other addresses, then primitives. */
  List<Atom> of(Value value) {
    List<Atom> atoms =
        new ArrayList<>(
            byAddresses.computeIfAbsent(
                List.of(value.objects(), value.symbols()), unused -> ofAddresses(value)));
    if (value.mayBeUnknown()) {
      atoms.add(new Atom("unknown", Value::mayBeUnknown, null));
      return atoms;
    }
    addPrimitives(value.onlyNumbers(), Value::mayBeNumber, atoms);
    addPrimitives(value.onlyBigInts(), Value::mayBeBigInt, atoms);
    addPrimitives(value.onlyStrings(), Value::mayBeString, atoms);
    addPrimitives(domain.join(value.onlyBooleans(), value.onlyNullish()), any -> true, atoms);
    return atoms;
  }

  private List<Atom> ofAddresses(Value value) {
    Map<Object, List<Address>> groups = new LinkedHashMap<>();
    List<Address> addresses = new ArrayList<>(solution.texts().addresses(value));
    addresses.sort(Comparator.comparing(address -> !Atom.isUserFunction(address)));
    for (Address address : addresses) {
      Object group =
          Atom.isUserFunction(address)
              ? address.code()
              : List.of(address.origin(), solution.texts().of(address));
      groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(address);
    }
    return groups.values().stream().map(this::of).toList();
  }

  /** Of addresses that a report shows as one. */
  Atom of(List<Address> group) {
    return byGroup.computeIfAbsent(
        group, unused -> new Atom(solution.texts().of(group.get(0)), hasAny(group), group.get(0)));
  }

  /** A search asks this at every link, so the summaries of the group are looked up only once. */
  private Predicate<Value> hasAny(List<Address> group) {
    Set<Address> withSummaries = new LinkedHashSet<>();
    for (Address address : group) {
      for (Address one : solution.tables().facts().folds().alike(address)) {
        for (Address at = one; at != null; at = solution.engine().summaryOf(at)) {
          withSummaries.add(at);
        }
      }
    }
    Address[] wanted = withSummaries.toArray(new Address[0]);
    return value -> {
      for (Address address : wanted) {
        if (value.objects().contains(address) || value.symbols().contains(address)) {
          return true;
        }
      }
      return false;
    };
  }

  private void addPrimitives(Value part, Predicate<Value> hasType, List<Atom> atoms) {
    List<Object> constants = domain.constants(part);
    if (constants == null || constants.size() > MAX_CONSTANTS) {
      atoms.add(new Atom(solution.texts().of(part), hasType, null));
      return;
    }
    for (Object constant : constants) {
      String text = solution.texts().of(domain.of(constant));
      atoms.add(new Atom(text, value -> domain.contains(value, constant), null));
    }
  }
}
