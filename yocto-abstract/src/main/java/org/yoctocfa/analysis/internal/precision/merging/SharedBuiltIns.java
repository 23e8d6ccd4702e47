package org.yoctocfa.analysis.internal.precision.merging;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.BiConsumer;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Contexts;
import org.yoctocfa.analysis.internal.semantics.Invocation;
import org.yoctocfa.analysis.internal.semantics.Sensitivity;
import org.yoctocfa.analysis.internal.semantics.State;

/** Analyzes a built-in once for all of the calls that are too vague to gain from a copy. */
public final class SharedBuiltIns implements Sensitivity {
  /** A callee that may be more built-ins than this is too vague for each to get a copy. */
  private final int maxCopied;

  /** From so many activations on, conversions get no more copies. */
  private final int large;

  private final Sensitivity inner;
  private final State state;
  private final AnalysisTables tables;
  private final Set<CallContext> converting = Collections.newSetFromMap(new IdentityHashMap<>());
  private final boolean underLoad;

  /**
   * Only {@code underLoad} does the size of the analysis count. The thresholds grow with the limit
   * of {@code --merge}.
   */
  public SharedBuiltIns(
      Sensitivity inner, State state, AnalysisTables tables, int limit, boolean underLoad) {
    this.maxCopied = Math.max(1, scaled(8, limit));
    this.large = scaled(2000, limit);
    this.inner = inner;
    this.state = state;
    this.tables = tables;
    this.underLoad = underLoad;
  }

  private static int scaled(long usual, int limit) {
    return (int) Math.min(Integer.MAX_VALUE, usual * limit / SetLimit.DEFAULT);
  }

  @Override
  public void select(Invocation call, BiConsumer<CallContext, Arguments> enter) {
    if (!call.function().code().isBuiltIn()
        || call.purpose() == Invocation.Purpose.JOB
        || Contexts.belongsToObject(call.function())
        || (!underLoad && call.function().site() != null)) {
      inner.select(call, enter);
      return;
    }
    boolean converts =
        call.purpose() == Invocation.Purpose.CONVERSION || converting.contains(state.context());
    if (isVague(call) || (isLarge() && isShareable(call.function(), converts))) {
      tables.facts().count("sharedBuiltInCalls");
      enter.accept(CallContext.SHARED, call.arguments());
    } else if (converts && underLoad) {
      inner.select(
          call,
          (context, arguments) -> {
            converting.add(context);
            enter.accept(context, arguments);
          });
    } else {
      inner.select(call, enter);
    }
  }

  private boolean isVague(Invocation call) {
    AddressSet callees = call.callees().objects();
    int builtIns = 0;
    for (int i = 0; i < callees.size() && callees.size() > maxCopied; i++) {
      builtIns += callees.all()[i].isBuiltIn() ? 1 : 0;
    }
    boolean vague = builtIns > maxCopied || callees.hasSummary();
    boolean ofUnknown = call.purpose() == Invocation.Purpose.CONVERSION;
    for (Value value : call.arguments().all()) {
      vague |= value.objects().isTop() || (ofUnknown && value.mayBeUnknown());
    }
    return vague;
  }

  private boolean isLarge() {
    return underLoad && tables.facts().activations().size() > large;
  }

  /** Sums keep their copies: shared, they would make strings of every operand with every other. */
  private boolean isShareable(Address function, boolean converts) {
    return (converts || function.description().startsWith("proxy"))
        && function != tables.addresses().intrinsic("slowAdd");
  }
}
