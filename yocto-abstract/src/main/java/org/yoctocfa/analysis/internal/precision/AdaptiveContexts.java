package org.yoctocfa.analysis.internal.precision;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Value;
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

  /** The same, for a function that gets a context for each name that it copies. */
  private static final int NAME_BUDGET = 20_000;

  private static final int MIN_CONTEXTS = Integer.getInteger("min", 6);

  /** The copies of built-ins for one call in the user's text. */
  private static final int COPIES_OF_BUILT_INS = Integer.getInteger("copies", 12);

  /** The contexts that a function or a call of built-ins has got, and how many it may get. */
  private static final class Account {
    final Map<List<Object>, CallContext> contexts = new HashMap<>();
    final int allowed;
    final boolean allocates;

    /** The positions of the parameters that it copies a property by. */
    final BitSet names;

    Account(int allowed, boolean allocates, BitSet names) {
      this.names = names;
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
      return new Account(
          Math.max(MIN_CONTEXTS, BUDGET / function.code().size()),
          allocates,
          NameParameters.of(function));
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
  private final Set<Address> conversions = new HashSet<>();
  private final Map<Address, CallContext> converted = new HashMap<>();
  private Signatures signatures;
  private int phase;

  /** Each time that {@code phases} gives a new number, the budgets start afresh. */
  public AdaptiveContexts(
      Sensitivity inner, State state, AnalysisTables tables, IntSupplier phases) {
    this.inner = inner;
    this.state = state;
    this.tables = tables;
    this.phases = phases;
    for (String name : List.of("toPrimitive", "toPrimitiveNumber", "toPrimitiveString")) {
      conversions.add(tables.addresses().intrinsic(name));
    }
    this.signatures = new Signatures(tables.domain());
  }

  @Override
  public void select(Invocation call, BiConsumer<CallContext, Arguments> enter) {
    if (phase != phases.getAsInt()) {
      phase = phases.getAsInt();
      functions.clear();
      builtInCalls.clear();
      converted.clear();
      signatures = new Signatures(tables.domain());
    }
    if (!call.function().code().isBuiltIn()) {
      Account account = functions.computeIfAbsent(call.function().code(), Account::of);
      inner.select(
          call,
          (chosen, all) -> {
            List<Arguments> named = signatures.splitByName(all, account.names);
            for (Arguments part : named) {
              enter.accept(ofName(account, call.function(), chosen, part), part);
            }
            for (Arguments part : named.isEmpty() ? signatures.split(all) : List.<Arguments>of()) {
              enter.accept(ofFunction(account, call.function(), chosen, part), part);
            }
          });
    } else if (conversions.contains(call.function())) {
      convertEachObject(call, enter);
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

  private CallContext ofName(
      Account account, Address closure, CallContext chosen, Arguments arguments) {
    List<Object> key = new ArrayList<>(List.of(chosen.user(), closure));
    signatures.describe(arguments, key);
    CallContext context = account.admit(key, chosen, NAME_BUDGET / closure.code().code().size());
    return context == null ? ofFunction(account, closure, chosen, arguments) : context;
  }

  /** An object converts in the same way wherever it is used, so all places share that work. */
  private void convertEachObject(Invocation call, BiConsumer<CallContext, Arguments> enter) {
    Arguments all = call.arguments();
    Value value = all.values().at(0);
    if (value.hasPrimitives()) {
      inner.select(call.with(all.with(0, value.onlyPrimitives())), enter);
    }
    for (Address object : value.objects().all()) {
      enter.accept(
          converted.computeIfAbsent(
              signatures.representative(object), unused -> CallContext.INITIAL.copy()),
          all.with(0, value.withObjects(object.value().objects()).onlyObjects()));
    }
  }

  /** A conversion gives a primitive, so its copies would tell little apart. */
  private CallContext ofBuiltIn(Invocation call, CallContext chosen) {
    Account account =
        builtInCalls.computeIfAbsent(
            state.site(), unused -> new Account(COPIES_OF_BUILT_INS, true, new BitSet()));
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
