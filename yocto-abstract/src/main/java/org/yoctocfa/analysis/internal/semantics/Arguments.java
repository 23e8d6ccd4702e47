package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Sequence;
import org.yoctocfa.analysis.internal.domain.Value;

/** What a call passes. Without {@code new}, the new target is undefined. */
public record Arguments(Value receiver, Value newTarget, Sequence values) {
  public static Arguments of(Value receiver, Value... values) {
    return new Arguments(receiver, Value.UNDEFINED, Sequence.of(List.of(values)));
  }

  public Arguments withReceiver(Value other) {
    return other == receiver ? this : new Arguments(other, newTarget, values);
  }

  /** These very arguments if the others add nothing. */
  public Arguments merge(Arguments other, Merge merge) {
    Value receivers = merge.apply(receiver, other.receiver);
    Value newTargets = merge.apply(newTarget, other.newTarget);
    Sequence all = values.merge(other.values, merge);
    boolean same = receivers == receiver && newTargets == newTarget && all == values;
    return same ? this : new Arguments(receivers, newTargets, all);
  }

  /** Everything that is passed, each position once. */
  public List<Value> all() {
    List<Value> all = new ArrayList<>(values.known());
    all.add(values.more());
    all.add(receiver);
    all.add(newTarget);
    return all;
  }

  /** With another value at a known position; -1 stands for the receiver. */
  public Arguments with(int position, Value value) {
    if (position < 0) {
      return withReceiver(value);
    }
    List<Value> known = new ArrayList<>(values.known());
    known.set(position, value);
    return new Arguments(receiver, newTarget, new Sequence(known, values.certain(), values.more()));
  }
}
