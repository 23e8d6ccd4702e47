package org.yoctocfa.analysis.internal.precision;

import java.util.Map;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Case;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Receivers;
import org.yoctocfa.analysis.internal.semantics.State;

/** In {@code o.m()}, each method gets only the receivers that it was found in. */
public final class MethodReceivers implements Receivers {
  /** The case of the receivers in which any method may have been found. */
  private static final Case ANY_METHOD = Key.ANY_NAME;

  private final State state;
  private final Domain domain;

  public MethodReceivers(State state, Domain domain) {
    this.state = state;
    this.domain = domain;
  }

  @Override
  public void found(Value receiver, Value values) {
    if (values.objects().hasSummary()) {
      foundAnything(receiver);
    } else if (readsMethod()) {
      for (Address method : values.objects().all()) {
        if (method.isCallable()) {
          state.note(method, receiver);
        }
      }
    }
  }

  @Override
  public void foundAnything(Value receivers) {
    if (readsMethod()) {
      state.note(ANY_METHOD, receivers);
    }
  }

  private boolean readsMethod() {
    return state.activation().body().isMethod(state.index());
  }

  @Override
  public Value of(Address callee, Value receiver) {
    int read = state.activation().body().partner(state.index());
    if (read < 0) {
      return receiver;
    } else if (callee.isSummary()) {
      return receiver.withoutNullish();
    }
    Map<Case, Value> owners = state.notes(read);
    Value ofAny = owners.getOrDefault(ANY_METHOD, Value.BOTTOM);
    return domain.join(ofAny, owners.getOrDefault(callee, Value.BOTTOM)).within(receiver);
  }
}
