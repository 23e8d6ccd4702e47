package org.yoctocfa.analysis.internal.why;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.engine.Solution;
import org.yoctocfa.analysis.internal.value.Address;
import org.yoctocfa.analysis.internal.value.Domain;
import org.yoctocfa.analysis.internal.value.Value;

/**
 * One value to follow: a function, the objects of one site, a constant, or a type.
 *
 * @param address one of its addresses, unless it is a primitive
 */
record Atom(String text, Predicate<Value> isIn, @Nullable Address address) {
  private static final int MAX_CONSTANTS = 8;

  /** The parts of a value: the user's functions, then other addresses, then primitives. */
  static List<Atom> of(Value value, Solution solution) {
    Map<Object, List<Address>> groups = new LinkedHashMap<>();
    List<Address> addresses = solution.texts().addresses(value);
    addresses.sort(Comparator.comparing(address -> !isUserFunction(address)));
    for (Address address : addresses) {
      Object group =
          isUserFunction(address)
              ? address.code()
              : List.of(address.origin(), solution.texts().of(address));
      groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(address);
    }
    List<Atom> atoms = new ArrayList<>();
    for (List<Address> group : groups.values()) {
      atoms.add(of(group, solution));
    }
    Domain domain = solution.world().domain();
    if (value.mayBeUnknown()) {
      atoms.add(new Atom("unknown", Value::mayBeUnknown, null));
      return atoms;
    }
    addPrimitives(value.onlyNumbers(), Value::mayBeNumber, solution, atoms);
    addPrimitives(value.onlyStrings(), Value::mayBeString, solution, atoms);
    addPrimitives(
        domain.join(value.onlyBooleans(), value.onlyNullish()), any -> true, solution, atoms);
    return atoms;
  }

  static boolean isUserFunction(Address address) {
    return address.isCallable() && !address.isPermanent() && !address.code().isBuiltIn();
  }

  static Atom of(List<Address> group, Solution solution) {
    Address first = group.get(0);
    Predicate<Value> isIn =
        value -> {
          for (Address address : group) {
            for (Address at = address; at != null; at = solution.engine().poolOf(at)) {
              if (value.objects().contains(at) || value.symbols().contains(at)) {
                return true;
              }
            }
          }
          return false;
        };
    return new Atom(solution.texts().of(first), isIn, first);
  }

  private static void addPrimitives(
      Value part, Predicate<Value> hasType, Solution solution, List<Atom> atoms) {
    Domain domain = solution.world().domain();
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
