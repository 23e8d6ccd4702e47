package org.yoctocfa.analysis.internal.solver.global;

import java.util.Collection;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;

/** What the addresses hold when the global engine starts. */
public interface InitialStore {
  /** As before the program's first instruction. */
  InitialStore UNTOUCHED = new InitialStore() {};

  /** Not for the keys that stand for any. */
  default Property read(Address address, Key key) {
    return address.initial(key);
  }

  default Collection<Key> keys(Address address) {
    return address.initialKeys();
  }
}
