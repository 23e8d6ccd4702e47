package org.yoctocfa.analysis.internal.client.why;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Value;

/**
 * One value to follow: a function, the objects of one site, a constant, or a type.
 *
 * @param address one of its addresses, unless it is a primitive
 */
record Atom(String text, Predicate<Value> isIn, @Nullable Address address) {
  static boolean isUserFunction(Address address) {
    return address.isCallable() && !address.isPermanent() && !address.code().isBuiltIn();
  }
}
