package org.yoctocfa.analysis.internal.semantics;

import java.util.function.BiConsumer;
import org.yoctocfa.analysis.internal.domain.CallContext;

/** Decides in which contexts a call is analyzed. Any choice is sound. */
@FunctionalInterface
public interface Sensitivity {
  /** Enters the function at least once, with arguments that together cover those of the call. */
  void select(Invocation call, BiConsumer<CallContext, Arguments> enter);
}
