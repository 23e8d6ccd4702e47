package org.yoctocfa.analysis.internal.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.yoctocfa.analysis.internal.domain.Address;

/** Says which addresses a store must keep. */
@FunctionalInterface
public interface Collector {
  /** Abstract garbage collection keeps what can be reached. */
  Collector REACHABLE =
      (roots, references) -> {
        Set<Address> live = new HashSet<>(roots);
        Deque<Address> unvisited = new ArrayDeque<>(live);
        while (!unvisited.isEmpty()) {
          references.accept(
              unvisited.remove(),
              target -> {
                if (live.add(target)) {
                  unvisited.add(target);
                }
              });
        }
        return live;
      };

  /** {@code references} passes on each address that one points to. */
  Set<Address> live(List<Address> roots, BiConsumer<Address, Consumer<Address>> references);
}
