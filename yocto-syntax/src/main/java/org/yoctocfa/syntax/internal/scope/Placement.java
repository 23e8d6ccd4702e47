package org.yoctocfa.syntax.internal.scope;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.Instruction.Input;

/** After the walk: decides which uses need a check, and what each closure captures. */
final class Placement {
  private Placement() {}

  static void decide(Resolver resolver) {
    List<Exposure.Event> events = resolver.events;
    for (FunctionScope function : resolver.allFunctions) {
      if (function.exposedAt > 0) {
        events.add(new Exposure.Event(function.exposedAt, function.exposure));
      }
      mapArguments(function);
    }
    events.sort(
        new Comparator<Exposure.Event>() {
          @Override
          public int compare(Exposure.Event a, Exposure.Event b) {
            return Integer.compare(a.time(), b.time());
          }
        });
    Exposure.spread(events);
    for (VariableUse use : resolver.uses) {
      if (resolver.site != null && resolver.isOutside(use.binding)) {
        use.state = resolver.site.stateOf(use.binding);
        capture(use, resolver.root().parent);
      } else {
        redirectLength(use);
        check(use);
        capture(use, use.binding.owner());
      }
    }
    for (Binding binding : resolver.result.declared) {
      binding.onHeap = binding.declared && resolver.mode.heapLocals();
      if (binding.kind() == Binding.Kind.GLOBAL) {
        binding.usedEarly |= !binding.timeline.covers(resolver.globalObject);
      }
      // A closure that takes every cell in scope may lie off the path of a var's assignment.
      binding.neededEarly |= binding.kind() == Binding.Kind.VAR && resolver.mode.wholeScope();
    }
  }

  /** Moves the parameters into the arguments object, if a run could tell that they are aliases. */
  private static void mapArguments(FunctionScope function) {
    Binding arguments = function.input(Input.Kind.ARGUMENTS);
    if (arguments == null) {
      return;
    }
    function.argumentsEscape |= arguments.writes > 0;
    if (!function.argumentsEscape) {
      function.inputs.remove(Input.Kind.ARGUMENTS);
      function.parameters.bindings.remove(arguments);
      return;
    }
    List<Binding> parameters = function.mappable == null ? List.of() : function.mappable;
    if (!parameters.isEmpty()) {
      function.mapped = function.given("arguments");
      function.mapped.seenByEval = arguments.seenByEval;
      for (int i = 0; i < parameters.size(); i++) {
        parameters.get(i).mappedIndex = i;
      }
    }
  }

  private static void redirectLength(VariableUse use) {
    FunctionScope owner = use.binding.owner();
    if (use.takesLength && !owner.argumentsEscape) {
      use.binding = owner.needInput(Input.Kind.COUNT);
    }
  }

  private static void check(VariableUse use) {
    Binding binding = use.binding;
    binding.used = true;
    binding.readByOwner |= use.reads && use.through == null;
    if (binding.kind() == Binding.Kind.PART || (binding.startsUndefined() && !use.reads)) {
      return;
    }
    Timeline assigned = binding.timeline;
    FunctionScope closure = use.through;
    boolean ready =
        closure == null
            ? assigned.covers(use.time, use.time)
            : assigned.covers(closure.createdAt, closure.createdAt)
                || assigned.covers(closure.exposure);
    if (ready && !(binding.startsUndefined() && binding.owner().hasFalsePaths)) {
      return;
    }
    // No jump goes back to before an initializer without entering its scope anew.
    if (closure == null && !binding.startsUndefined() && assigned.startsAfter(use.time)) {
      use.state = VariableUse.State.TOO_EARLY;
    } else {
      use.state = VariableUse.State.UNCERTAIN;
      binding.usedEarly = true;
    }
  }

  /** Each function from the use's own, out to just inside the {@code holder}, gets the variable. */
  private static void capture(VariableUse use, @Nullable FunctionScope holder) {
    FunctionScope closure = use.through;
    if (closure == null) {
      return;
    }
    FunctionScope owner = use.binding.owner();
    Binding held = use.binding.mappedIndex >= 0 ? owner.mapped : use.binding;
    if (held == null || held.kind() == Binding.Kind.GLOBAL || held.isStatic) {
      return;
    }
    if (holder == owner && !closure.isEval) {
      held.captured = true;
      held.neededEarly |= !held.timeline.covers(closure.createdAt, closure.createdAt);
    }
    FunctionScope inner = use.from;
    while (inner != null && inner != holder && inner.free.add(held)) {
      inner = inner.parent;
    }
  }
}
