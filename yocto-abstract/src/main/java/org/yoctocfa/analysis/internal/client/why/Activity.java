package org.yoctocfa.analysis.internal.client.why;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.syntax.internal.core.Instruction;

/** What one instruction of one activation was seen to do. */
final class Activity {
  /** One key of one address. */
  record Cell(Address address, Key key) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cell cell && address == cell.address && key == cell.key;
    }

    @Override
    public int hashCode() {
      return address.id() * 8191 + key.id();
    }
  }

  final Activation activation;
  final int index;

  /** What it gives its target, or returns. */
  Value result = Value.BOTTOM;

  /** What it raises itself. */
  Value raised = Value.BOTTOM;

  final Map<Cell, Value> reads = new LinkedHashMap<>(0);
  final Map<Activation, Arguments> callees = new LinkedHashMap<>(0);

  Activity(Activation activation, int index) {
    this.activation = activation;
    this.index = index;
  }

  Instruction instruction() {
    return activation.body().at(index);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return activation.id() * 8191 + index;
  }
}
