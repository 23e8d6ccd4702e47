package org.yoctocfa.analysis.internal.solver;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yoctocfa.analysis.internal.domain.Case;
import org.yoctocfa.analysis.internal.domain.Merge;
import org.yoctocfa.analysis.internal.domain.Value;

/** The cases that one instruction of an activation has noted, and who has read them. */
public final class Notes<R> {
  private final Map<Case, Value> cases = new LinkedHashMap<>(4);
  private final Set<R> readers = new LinkedHashSet<>(2);

  public Map<Case, Value> cases() {
    return cases;
  }

  public Map<Case, Value> read(R reader) {
    readers.add(reader);
    return cases;
  }

  /** Gives those who must run again. */
  public Collection<R> add(Case name, Value value, Merge merge) {
    Value old = cases.getOrDefault(name, Value.BOTTOM);
    Value merged = merge.apply(old, value);
    if (merged == old) {
      return List.of();
    }
    cases.put(name, merged);
    return readers;
  }
}
