package org.yoctocfa.analysis.internal.solver.global;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.solver.Notes;

/** A stretch of one call that the global engine solves, and the ways in which control leaves it. */
public final class Region {
  private final ActivationState call;
  private final int first;
  private final int last;
  private final BitSet exits = new BitSet();
  final Set<Address> allocated = new LinkedHashSet<>();

  Region(ActivationState call, int first, int last) {
    this.call = call;
    this.first = first;
    this.last = last;
  }

  /** Whether control leaves the region by going there, which is then noted. */
  boolean leaves(ActivationState in, int index) {
    boolean outside = in == call && (index < first || index > last);
    if (outside) {
      exits.set(index);
    }
    return outside;
  }

  public Set<Address> allocated() {
    return allocated;
  }

  /** The instructions outside that may come next. */
  public List<Continuation.Start> exits() {
    List<Continuation.Start> starts = new ArrayList<>();
    for (int index = exits.nextSetBit(0); index >= 0; index = exits.nextSetBit(index + 1)) {
      int[] names = call.ssa.namesBefore(index);
      BitSet live = call.activation.body().liveness().before(index);
      Value[] registers = new Value[names.length];
      for (int r = 0; r < names.length; r++) {
        registers[r] = live.get(r) ? call.values[names[r]] : Value.BOTTOM;
      }
      starts.add(new Continuation.Start(index, registers));
    }
    return starts;
  }

  /** What its instructions have noted, by index. */
  public Map<Integer, ? extends Notes<?>> notes() {
    return call.allNotes();
  }
}
