package org.yoctocfa.analysis.internal.client.result;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Instruction;

/**
 * Finds the operations whose errors always end in one of the program's {@code catch} clauses, as in
 * a test for a feature. A clause that may throw in its turn does not count, and neither does a
 * built-in's handler, which may make a rejection of the error.
 */
final class CaughtErrors {
  /** The activations from which an exception may get to something other than such a clause. */
  private final BitSet exposed = new BitSet();

  private final Map<Activation, BitSet> clauses = new IdentityHashMap<>();

  private CaughtErrors() {}

  static Set<Place> of(Solution solution) {
    List<Activation> activations = solution.tables().facts().activations();
    return solution.complete() ? new CaughtErrors().find(activations) : Set.of();
  }

  private Set<Place> find(List<Activation> activations) {
    expose(activations);
    Set<Place> caught = new HashSet<>();
    Set<Place> escaping = new HashSet<>();
    for (Activation activation : activations) {
      BitSet raising = activation.isBuiltIn() ? new BitSet() : activation.raising();
      for (int i = raising.nextSetBit(0); i >= 0; i = raising.nextSetBit(i + 1)) {
        boolean escapes = exposed.get(activation.id()) && !isGuarded(activation, i);
        (escapes ? escaping : caught).add(activation.body().at(i).site().place());
      }
    }
    caught.removeAll(escaping);
    return caught;
  }

  private void expose(List<Activation> activations) {
    BitSet called = new BitSet();
    Deque<Activation> unvisited = new ArrayDeque<>();
    for (Activation caller : activations) {
      for (Activation.Call call : caller.calls()) {
        called.set(call.callee().id());
        if (caller.isBuiltIn() && mayKeep(caller, call.index())) {
          unvisited.add(call.callee());
        }
      }
    }
    for (Activation activation : activations) {
      if (activation.id() == 0 || !called.get(activation.id())) {
        unvisited.add(activation);
      }
    }
    while (!unvisited.isEmpty()) {
      Activation activation = unvisited.remove();
      if (!exposed.get(activation.id())) {
        exposed.set(activation.id());
        for (Activation.Call call : activation.calls()) {
          if (!isGuarded(activation, call.index())) {
            unvisited.add(call.callee());
          }
        }
      }
    }
  }

  /** Whether a handler does more with an exception than clean up and pass it on. */
  private static boolean mayKeep(Activation activation, int index) {
    for (int at = index; activation.function().handler(at) >= 0; ) {
      at = activation.body().rethrowOf(activation.function().handler(at));
      if (at < 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isGuarded(Activation activation, int index) {
    int handler = activation.isBuiltIn() ? -1 : activation.function().handler(index);
    while (handler >= 0
        && !clauses.computeIfAbsent(activation, CaughtErrors::quietClauses).get(handler)) {
      handler = activation.function().handler(handler);
    }
    return handler >= 0;
  }

  /** The handlers that are {@code catch} clauses in which no {@code throw} is reached. */
  private static BitSet quietClauses(Activation activation) {
    BitSet quiet = new BitSet();
    BitSet reached = activation.reached();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = reached.nextSetBit(0); i >= 0; i = reached.nextSetBit(i + 1)) {
      Instruction instruction = activation.body().at(i);
      Place place = instruction.site().place();
      if (instruction instanceof Instruction.Catch
          && place.source().text().startsWith("catch", place.start())) {
        quiet.set(i);
        open.push(i);
      } else if (instruction instanceof Instruction.Throw exit && !exit.rethrow()) {
        for (int clause : open) {
          Place extent = activation.body().at(clause).site().place();
          if (extent.start() <= place.start() && place.start() < extent.end()) {
            quiet.clear(clause);
          }
        }
      }
    }
    return quiet;
  }
}
