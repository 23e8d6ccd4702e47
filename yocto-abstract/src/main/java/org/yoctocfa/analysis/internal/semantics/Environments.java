package org.yoctocfa.analysis.internal.semantics;

import java.util.List;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.semantics.code.FunctionBody;

/** How a closure holds its free variables. */
public interface Environments {
  /** The binding of each cell of a function that is called in a context. */
  List<Address> cells(FunctionBody body, List<Address> captured, CallContext context);

  /** Prepares the store for a call. */
  void enter(Activation callee, Arguments arguments);

  /** The environments that the closure which is being made may have. */
  List<List<Address>> capture(List<Integer> cells);
}
