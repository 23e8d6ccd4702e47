package org.yoctocfa.concrete.internal.paper;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;

/** What Steps 3 and 4 call an address: its parameter's name, with the place if two share that. */
public final class AddressNames {
  /** Names alone, as the dissertation's implementation prints them. */
  static final AddressNames PLAIN = new AddressNames(Set.of());

  private final Set<String> shared;

  private AddressNames(Set<String> shared) {
    this.shared = shared;
  }

  static AddressNames distinctIn(Expr program) {
    Set<String> seen = new HashSet<>();
    Set<String> shared = new HashSet<>();
    Deque<Expr> unvisited = new ArrayDeque<>(Set.of(program));
    while (!unvisited.isEmpty()) {
      Expr term = unvisited.pop();
      for (Binder binder : term.binders()) {
        if (!seen.add(binder.name())) {
          shared.add(binder.name());
        }
      }
      unvisited.addAll(term.parts());
    }
    return new AddressNames(shared);
  }

  /** {@code y}, or {@code y@1:7}. */
  public String of(Binder address) {
    return shared.contains(address.name())
        ? address.name() + "@" + address.place().line() + ":" + address.place().column()
        : address.name();
  }
}
