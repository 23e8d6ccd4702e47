package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.yoctocfa.analysis.internal.domain.Value;

/**
 * Recursion may overflow the stack. The call that closes a cycle raises a RangeError, and each
 * handler that gets it also passes it on, because the handler may itself be too deep to run. So it
 * reaches every handler around the cycle. No report counts it as an uncaught exception.
 */
final class Overflows {
  /** A search that has met this many activations takes the call for a recursive one. */
  private static final int LONGEST_SEARCH = 300;

  private record Call(Activation caller, int index) {}

  private final InstructionStep step;
  private final Set<Call> closingCycles = new HashSet<>();

  /** The activations that are known to let an overflow out. */
  private final BitSet overflowing = new BitSet();

  Overflows(InstructionStep step) {
    this.step = step;
  }

  /** Follows each call that the instruction in hand makes. */
  void afterCall(Activation callee, boolean isNew) {
    Activation caller = step.state.activation();
    if (isNew && !(caller.isBuiltIn() && callee.isBuiltIn()) && closesCycle(caller, callee)) {
      closingCycles.add(new Call(caller, step.state.index()));
    }
    if (overflowing.get(caller.id())
        && closingCycles.contains(new Call(caller, step.state.index()))) {
      step.state.raise(step.tables.addresses.overflow().value());
    }
  }

  /** Follows the start of a handler. */
  void passOn(Value caught) {
    Value overflow = step.tables.addresses.onlyOverflow(caught);
    if (!overflow.isBottom()) {
      step.state.raise(overflow);
    }
  }

  /** False also if the callee overflows anyway. */
  private boolean closesCycle(Activation caller, Activation callee) {
    if (callee.calls().isEmpty() && !callee.equals(caller)) {
      return false;
    }
    Set<Activation> seen = new HashSet<>(Set.of(callee));
    Deque<Activation> unvisited = new ArrayDeque<>(seen);
    while (!unvisited.isEmpty()) {
      Activation next = unvisited.remove();
      if (next.equals(caller) || seen.size() > LONGEST_SEARCH) {
        overflowing.set(caller.id());
        return true;
      } else if (overflowing.get(next.id())) {
        overflowing.set(caller.id());
        return false;
      }
      for (Activation.Call call : next.calls()) {
        if (seen.add(call.callee())) {
          unvisited.add(call.callee());
        }
      }
    }
    return false;
  }
}
