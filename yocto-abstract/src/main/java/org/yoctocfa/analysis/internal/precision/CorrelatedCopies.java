package org.yoctocfa.analysis.internal.precision;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.internal.domain.Case;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.KeyCases;
import org.yoctocfa.analysis.internal.semantics.State;

/**
 * In {@code to[k] = from[k]}, each key gets only what was read under it (Sridharan et al.,
 * "Correlation tracking for points-to analysis of JavaScript").
 */
public final class CorrelatedCopies implements KeyCases {
  private final State state;
  private final Domain domain;

  public CorrelatedCopies(State state, Domain domain) {
    this.state = state;
    this.domain = domain;
  }

  @Override
  public boolean separatesKeys() {
    return state.activation().body().isCopied(state.index());
  }

  @Override
  public List<Entry> entries(List<Key> keys, Value value) {
    int read = state.activation().body().partner(state.index());
    if (read < 0) {
      return KeyCases.super.entries(keys, value);
    }
    Map<Case, Value> cases = state.notes(read);
    List<Entry> entries = new ArrayList<>(keys.size());
    for (Key key : keys) {
      if (key.isAny()) {
        for (Map.Entry<Case, Value> one : cases.entrySet()) {
          if (one.getKey() instanceof Key noted && noted.sort() == key.sort()) {
            entries.add(new Entry(noted, one.getValue().within(value)));
          }
        }
      } else {
        Value unlisted =
            key.isString() ? cases.getOrDefault(key.any(), Value.BOTTOM) : Value.BOTTOM;
        entries.add(
            new Entry(
                key, domain.join(cases.getOrDefault(key, Value.BOTTOM), unlisted).within(value)));
      }
    }
    entries.removeIf(entry -> entry.value().isBottom());
    return entries;
  }
}
