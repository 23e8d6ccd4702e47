package org.yoctocfa.analysis.internal.semantics;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.semantics.code.FunctionBody;
import org.yoctocfa.syntax.internal.core.CoreFunction;

/** Makes each activation, and each function's {@link FunctionBody}, once. */
final class Activations {
  private final Facts facts;
  private final Environments environments;
  private final Map<CoreFunction, FunctionBody> bodies = new IdentityHashMap<>();
  private final Map<Address, Map<CallContext, Activation>> byClosure = new HashMap<>();

  Activations(Facts facts, Environments environments) {
    this.facts = facts;
    this.environments = environments;
  }

  FunctionBody body(CoreFunction function) {
    return bodies.computeIfAbsent(function, FunctionBody::new);
  }

  Activation of(Address closure, CallContext context) {
    Map<CallContext, Activation> known =
        byClosure.computeIfAbsent(closure, unused -> new IdentityHashMap<>(2));
    Activation activation = known.get(context);
    if (activation == null) {
      activation = add(closure, closure.code(), context);
      known.put(context, activation);
    }
    return activation;
  }

  Activation add(@Nullable Address closure, CoreFunction function, CallContext context) {
    List<Address> captured = closure == null ? List.of() : closure.environment();
    FunctionBody body = body(function);
    List<Address> cells = environments.cells(body, captured, context);
    Activation activation =
        new Activation(facts.activations().size(), closure, body, context, cells);
    facts.activations().add(activation);
    return activation;
  }
}
