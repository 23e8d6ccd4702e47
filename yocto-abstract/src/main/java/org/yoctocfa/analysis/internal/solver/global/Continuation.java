package org.yoctocfa.analysis.internal.solver.global;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.solver.Notes;

/**
 * A call in progress, for the global engine to finish.
 *
 * @param caller null for the outermost of them
 * @param callIndex the caller's instruction that waits for it
 * @param callRegisters the caller's registers there
 * @param starts the instructions at which it goes on, each with its registers
 * @param returned what it has returned already, on other paths
 * @param thrown what it has thrown already
 */
public record Continuation(
    Activation activation,
    CallContext context,
    Arguments arguments,
    @Nullable Activation caller,
    int callIndex,
    Value[] callRegisters,
    Resume resume,
    List<Start> starts,
    Map<Integer, Notes<Void>> notes,
    Value returned,
    Value thrown) {
  /** An instruction that is about to run. */
  public record Start(int index, Value[] registers) {}
}
