package org.yoctocfa.analysis.internal.precision.merging;

import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Invocation;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.Rules;
import org.yoctocfa.analysis.internal.semantics.Sensitivity;
import org.yoctocfa.analysis.internal.semantics.Transfer;
import org.yoctocfa.analysis.internal.solver.Engine;

/** All calls of a summary object meet in one activation, which makes them of each member. */
public final class SummaryCalls implements Rules {
  /** The context of the constructions whose new target is not the callee itself. */
  private static final CallContext DELEGATED = CallContext.SHARED.copy();

  private final Transfer transfer;
  private final Engine engine;

  public SummaryCalls(Transfer transfer, Engine engine) {
    this.transfer = transfer;
    this.engine = engine;
  }

  /** Leads the calls of summary objects here. */
  public static Sensitivity meeting(Sensitivity inner) {
    return (call, enter) -> {
      if (call.function().isSummary()) {
        enter.accept(
            call.purpose() == Invocation.Purpose.DELEGATION ? DELEGATED : CallContext.SHARED,
            call.arguments());
      } else {
        inner.select(call, enter);
      }
    };
  }

  @Override
  public void step() {
    Address running = engine.activation().closure();
    if (running == null || !running.isSummary() || engine.index() > 0) {
      transfer.step();
      return;
    }

    Arguments all = engine.arguments();
    for (Address member : engine.members(running)) {
      if (member.isCallable() && all.newTarget().mayBeUndefined()) {
        Arguments called = new Arguments(all.receiver(), Value.UNDEFINED, all.values());
        transfer
            .calls()
            .call(
                new Invocation(member, called, running.value(), Invocation.Purpose.ORDINARY),
                Resume.RESULT);
      }
      if (member.isCallable() && all.newTarget().hasObjects() && member.isConstructor()) {
        Value target =
            engine.context() == DELEGATED ? all.newTarget().onlyObjects() : member.value();
        Arguments constructed = new Arguments(Value.UNDEFINED, target, all.values());
        transfer
            .calls()
            .construct(
                new Invocation(member, constructed, running.value(), Invocation.Purpose.DELEGATION),
                Resume.RESULT);
      }
    }
  }

  @Override
  public void resume(Resume resume, Value returned) {
    transfer.resume(resume, returned);
  }
}
