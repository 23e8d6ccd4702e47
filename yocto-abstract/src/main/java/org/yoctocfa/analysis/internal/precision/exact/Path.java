package org.yoctocfa.analysis.internal.precision.exact;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Value;

/** One way through a call, as far as it has been followed. Paths that meet are joined. */
final class Path {
  /** The instruction that comes next. */
  int index;

  /** For a path that has left its call, the result alone. */
  final Value[] registers;

  ExactStore store;

  /** The step in which it last arrived here. */
  long time;

  Path(int index, Value[] registers, ExactStore store) {
    this.index = index;
    this.registers = registers;
    this.store = store;
  }

  /** Takes in another path, if there is one. */
  Path joining(@Nullable Path other, Domain domain) {
    if (other != null) {
      for (int r = 0; r < registers.length; r++) {
        registers[r] = domain.join(other.registers[r], registers[r]);
      }
      store.join(other.store, domain.joining());
    }
    return this;
  }

  Path fork() {
    Path copy = new Path(index, registers.clone(), store.fork());
    copy.time = time;
    return copy;
  }

  /** Takes in another path to the same instruction. False if that adds nothing. */
  boolean widen(Path other, Domain domain) {
    boolean grown = store.join(other.store.fork(), domain.widening());
    for (int r = 0; r < registers.length; r++) {
      Value old = registers[r];
      registers[r] = domain.widen(old, other.registers[r]);
      grown |= registers[r] != old;
    }
    return grown;
  }
}
