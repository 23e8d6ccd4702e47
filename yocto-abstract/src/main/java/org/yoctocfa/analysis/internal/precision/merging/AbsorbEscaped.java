package org.yoctocfa.analysis.internal.precision.merging;

import java.util.BitSet;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.solver.global.Merging;

/**
 * An unknown value stands for every object that has escaped, so a set that has it takes in no more
 * of those. Functions are still listed, since clients know them by their names.
 */
public final class AbsorbEscaped implements Merging {
  private final Merging inner;
  private final BitSet absorbed = new BitSet();

  public AbsorbEscaped(Merging inner) {
    this.inner = inner;
  }

  @Override
  public void used(Address address) {
    inner.used(address);
  }

  @Override
  public void escaped(Address address) {
    if (!address.isPermanent() && !address.isCallable()) {
      absorbed.set(address.id());
    }
  }

  @Override
  public Value merge(Value old, Value next, boolean widening) {
    Value rest =
        old.mayBeUnknown() || next.mayBeUnknown()
            ? next.withObjects(next.objects().filter(object -> !absorbed.get(object.id())))
            : next;
    return inner.merge(old, rest, widening).plus(next.labels());
  }
}
