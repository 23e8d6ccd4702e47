package org.yoctocfa.analysis.internal.transfer;

import java.util.List;
import org.yoctocfa.analysis.internal.code.Body;
import org.yoctocfa.analysis.internal.value.Address;
import org.yoctocfa.analysis.internal.value.CallContext;

/** How a closure holds its free variables. */
public interface Environments {
  /** The binding of each cell of a function that is called in a context. */
  List<Address> cells(Body body, List<Address> captured, CallContext context);

  /** Prepares the store for a call. */
  void enter(Activation callee, Arguments arguments);

  /** The environments that the closure which is being made may have. */
  List<List<Address>> capture(List<Integer> cells);
}
