package org.yoctocfa.analysis.internal.semantics;

import java.util.List;
import org.yoctocfa.analysis.internal.semantics.code.FunctionBody;

/**
 * Says which keys of a new object are definitely initialized: set before anything can look for
 * them, so that they never read as absent. By default none is.
 */
public interface Initialization {
  Initialization NONE = new Initialization() {};

  /** Of a literal or a class, given those that lowering has found. */
  default List<String> of(List<String> found) {
    return List.of();
  }

  /** Of what the construction in hand allocates for a constructor. */
  default List<String> ofInstance(FunctionBody constructor) {
    return List.of();
  }
}
