package org.yoctocfa.analysis.internal.precision;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Invocation;
import org.yoctocfa.analysis.internal.semantics.Sensitivity;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * Analyzes the calls of a function apart if they pass different things, as the Cartesian product
 * algorithm does (Agesen, "The Cartesian product algorithm"), until the function has used up its
 * budget. From then on it tells only call sites apart, and at last nothing. A built-in is copied in
 * the same way, within a budget for each place that calls it.
 */
public final class AdaptiveContexts implements Sensitivity {
  /** The instructions that the contexts of one function may come to. */
  private static final int BUDGET = Integer.getInteger("budget", 1500);

  private static final int MIN_CONTEXTS = Integer.getInteger("min", 6);

  /** The copies of built-ins for one call in the user's text. */
  private static final int COPIES_OF_BUILT_INS = Integer.getInteger("copies", 12);

  /** The contexts that a function or a call of built-ins has got, and how many it may get. */
  private static final class Account {
    final Map<List<Object>, CallContext> contexts = new HashMap<>();
    final int allowed;
    final boolean allocates;

    Account(int allowed, boolean allocates) {
      this.allowed = allowed;
      this.allocates = allocates;
    }

    static Account of(CoreFunction function) {
      boolean allocates = false;
      for (Instruction one : function.code()) {
        allocates |=
            one instanceof Instruction.NewObject
                || one instanceof Instruction.NewArray
                || one instanceof Instruction.NewClosure
                || one instanceof Instruction.Construct;
      }
      return new Account(Math.max(MIN_CONTEXTS, BUDGET / function.code().size()), allocates);
    }

    /** Null if the key is new and there are too many. */
    @Nullable CallContext admit(List<Object> key, CallContext like, int most) {
      CallContext context = contexts.get(key);
      if (context == null && contexts.size() < most) {
        context = like.copy();
        contexts.put(key, context);
      }
      return context;
    }
  }

  private final Sensitivity inner;
  private final State state;
  private final AnalysisTables tables;
  private final IntSupplier phases;
  private final Map<CoreFunction, Account> functions = new IdentityHashMap<>();
  private final Map<Site, Account> builtInCalls = new IdentityHashMap<>();
  private Signatures signatures;
  private int phase;

  /** Each time that {@code phases} gives a new number, the budgets start afresh. */
  public AdaptiveContexts(
      Sensitivity inner, State state, AnalysisTables tables, IntSupplier phases) {
    this.inner = inner;
    this.state = state;
    this.tables = tables;
    this.phases = phases;
    this.signatures = new Signatures(tables.domain());
  }

  @Override
  public void select(Invocation call, BiConsumer<CallContext, Arguments> enter) {
    if (phase != phases.getAsInt()) {
      phase = phases.getAsInt();
      functions.clear();
      builtInCalls.clear();
      signatures = new Signatures(tables.domain());
    }
    if (!call.function().code().isBuiltIn()) {
      Account account = functions.computeIfAbsent(call.function().code(), Account::of);
      inner.select(
          call,
          (chosen, all) -> {
            for (Arguments part : signatures.split(all)) {
              enter.accept(ofFunction(account, call.function(), chosen, part), part);
            }
          });
    } else if (state.activation().isBuiltIn()) {
      inner.select(call, enter);
    } else {
      inner.select(call, (chosen, all) -> enter.accept(ofBuiltIn(call, chosen), all));
    }
  }

  private CallContext ofFunction(
      Account account, Address closure, CallContext chosen, Arguments arguments) {
    Site site = Objects.requireNonNullElse(state.origin(), state.site());
    List<Object> key = new ArrayList<>(List.of(chosen.user(), closure));
    if (!signatures.describe(arguments, key) || account.allocates) {
      key.add(site);
    }
    CallContext context = account.admit(key, chosen, account.allowed);
    if (context == null) {
      tables.facts().overBudget().add(closure.code());
      context = account.admit(List.of(chosen.user(), site), chosen, 2 * account.allowed);
    }
    return context == null ? chosen : context;
  }

  /** A conversion gives a primitive, so its copies would tell little apart. */
  private CallContext ofBuiltIn(Invocation call, CallContext chosen) {
    Account account =
        builtInCalls.computeIfAbsent(
            state.site(), unused -> new Account(COPIES_OF_BUILT_INS, true));
    List<Object> plain = List.of(chosen.user());
    CallContext context = null;
    if (call.purpose() != Invocation.Purpose.CONVERSION) {
      List<Object> key = new ArrayList<>(plain);
      if (!signatures.describe(call.arguments(), key)
          || !call.arguments().newTarget().mayBeUndefined()) {
        key.add(state.context());
      }
      context = account.admit(key, chosen, account.allowed);
    }
    return context == null
        ? Objects.requireNonNull(account.admit(plain, chosen, Integer.MAX_VALUE))
        : context;
  }
}
