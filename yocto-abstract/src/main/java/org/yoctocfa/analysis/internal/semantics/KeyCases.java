package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Value;

/** Says which values a write stores under which keys. By default, each key gets them all. */
public interface KeyCases {
  KeyCases NONE = new KeyCases() {};

  /** A value that goes under a key. */
  record Entry(Key key, Value value) {}

  /** Whether the read in hand is to {@linkplain State#note note} what each key gives. */
  default boolean separatesKeys() {
    return false;
  }

  /** Whether a read under an unknown name may go through the keys that exist, one by one. */
  default boolean listsKeys() {
    return true;
  }

  /** What the write in hand stores. */
  default List<Entry> entries(List<Key> keys, Value value) {
    List<Entry> entries = new ArrayList<>(keys.size());
    for (int i = 0; i < keys.size() && !value.isBottom(); i++) {
      entries.add(new Entry(keys.get(i), value));
    }
    return entries;
  }
}
