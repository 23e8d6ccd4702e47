package org.yoctocfa.analysis.internal.precision;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.yoctocfa.analysis.internal.semantics.Contexts;
import org.yoctocfa.analysis.internal.semantics.Facts;
import org.yoctocfa.analysis.internal.semantics.Invocation;
import org.yoctocfa.analysis.internal.semantics.Sensitivity;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * Analyzes the calls of a function apart if they pass different things, as the Cartesian product
 * algorithm does (Agesen, "The Cartesian product algorithm"), until the function has used up its
 * budget. From then on it tells only call sites apart, and at last nothing. A built-in is copied in
 * the same way, within a budget for each place that calls it.
 *
 * <p>A function that copies a property by name gets a context for each name. It and the helpers
 * that it calls have a larger budget, so that a name and its value stay together.
 */
public final class AdaptiveContexts implements Sensitivity {
  /** The instructions that the contexts of one function may come to, with those of its closures. */
  private static final int BUDGET = 1500;

  /** The same, in the service of a copy by name. */
  private static final int NAME_BUDGET = 20_000;

  /** How many calls deep a copy by name has that budget. */
  private static final int NAME_DEPTH = 3;

  /** After so many activations no call gets a new context. */
  private static final int MAX_ACTIVATIONS = 30_000;

  /** The {@linkplain Facts#work work} after which they are given up. */
  private static final long MAX_WORK = 20_000_000;

  private static final int MIN_CONTEXTS = 6;

  /** The copies of built-ins for one call in the user's text. */
  private static final int COPIES_OF_BUILT_INS = 12;

  private static final int COPIES_OF_SLOW_PATHS = 64;
  private static final int COPIES_OF_CLOSURES = 64;
  private static final BitSet SECOND = BitSet.valueOf(new long[] {1 << 1});

  /** The contexts that a function or a call of built-ins has got. */
  private static final class Account {
    final Map<List<Object>, CallContext> contexts = new HashMap<>();
    final Map<List<Object>, CallContext> overflow = new HashMap<>();
    final Map<List<Object>, CallContext> named = new HashMap<>();
    final Map<List<Object>, CallContext> byNameAlone = new HashMap<>();
    final Map<List<Object>, CallContext> closures = new HashMap<>();
  }

  /** The name that a context is for, and through how many more calls it is kept apart. */
  private record NameInHand(Object name, int depth) {}

  private final Sensitivity inner;
  private final State state;
  private final AnalysisTables tables;
  private final IntSupplier phases;
  private final Map<CoreFunction, FunctionTraits> traits = new IdentityHashMap<>();
  private final Map<Object, Account> accounts = new IdentityHashMap<>();
  private final Map<CallContext, NameInHand> names = new IdentityHashMap<>();
  private final Set<Address> conversions = new HashSet<>();
  private final Map<Address, CallContext> converted = new HashMap<>();
  private Signatures signatures;
  private int phase;
  private int lastActivation = MAX_ACTIVATIONS;

  /** Each time that {@code phases} gives a new number, the budgets start afresh. */
  public AdaptiveContexts(
      Sensitivity inner, State state, AnalysisTables tables, IntSupplier phases) {
    this.inner = inner;
    this.state = state;
    this.tables = tables;
    this.phases = phases;
    this.signatures = new Signatures(tables.domain());
    for (String name : List.of("toPrimitive", "toPrimitiveNumber", "toPrimitiveString")) {
      conversions.add(tables.addresses().intrinsic(name));
    }
  }

  /** False once an analysis would end sooner if it started again without these contexts. */
  public static boolean pay(Facts facts) {
    return facts.work() < MAX_WORK && !facts.hasCollapsed();
  }

  @Override
  public void select(Invocation call, BiConsumer<CallContext, Arguments> enter) {
    if (phase != phases.getAsInt()) {
      phase = phases.getAsInt();
      lastActivation = tables.facts().activations().size() + MAX_ACTIVATIONS;
      accounts.clear();
      converted.clear();
      names.clear();
      signatures = new Signatures(tables.domain());
    }
    if (!call.function().code().isBuiltIn()) {
      inner.select(call, (chosen, all) -> enterFunction(call.function(), chosen, all, enter));
    } else if (Contexts.copying(call.function()) == Builtin.Copying.SHARED) {
      enter.accept(CallContext.SHARED, call.arguments());
    } else if (Contexts.copying(call.function()) == Builtin.Copying.PER_NAME) {
      inner.select(call, (chosen, all) -> enterForEachName(call.function(), chosen, all, enter));
    } else if (conversions.contains(call.function())) {
      convertEachObject(call, enter);
    } else if (isSlowPath(call)) {
      enter.accept(ofSlowPath(call), call.arguments());
    } else if (state.activation().isBuiltIn()
        && call.function().site() != null
        && call.purpose() == Invocation.Purpose.ORDINARY) {
      enter.accept(ofClosure(call.function()), call.arguments());
    } else if (state.activation().isBuiltIn()) {
      inner.select(call, enter);
    } else {
      inner.select(call, (chosen, all) -> enter.accept(ofBuiltIn(call, chosen), all));
    }
  }

  private void enterFunction(
      Address closure,
      CallContext chosen,
      Arguments all,
      BiConsumer<CallContext, Arguments> enter) {
    FunctionTraits function = traits.computeIfAbsent(closure.code(), FunctionTraits::of);
    Account account = accounts.computeIfAbsent(closure.code(), unused -> new Account());
    Site site = Objects.requireNonNullElse(state.origin(), state.site());
    Map<Object, Arguments> named = signatures.splitByName(all, function.names());
    NameInHand inHand = names.get(state.context().outermost());
    if (!named.isEmpty()) {
      named.forEach(
          (name, part) -> {
            List<Object> key = new ArrayList<>(List.of(chosen.user(), closure, name));
            signatures.describe(part, function.inputs(), key);
            enter.accept(
                forName(new NameInHand(name, NAME_DEPTH), key, function, account, chosen), part);
          });
      return;
    } else if (inHand != null && inHand.depth > 0) {
      List<Object> key = List.of(chosen.user(), state.context(), state.site());
      enter.accept(
          forName(new NameInHand(inHand.name, inHand.depth - 1), key, function, account, chosen),
          all);
      return;
    }
    for (Arguments part : signatures.split(all, function.inputs())) {
      List<Object> key = new ArrayList<>(List.of(chosen.user(), closure));
      if (!signatures.describe(part, function.inputs(), key) || function.allocates()) {
        key.add(site);
      }
      int allowed = Math.max(MIN_CONTEXTS, BUDGET / function.size());
      CallContext context = admit(account.contexts, key, chosen, allowed);
      if (context == null) {
        tables.facts().overBudget().add(closure.code());
        context = admit(account.overflow, List.of(chosen.user(), site), chosen, allowed);
      }
      enter.accept(context == null ? chosen : context, part);
    }
  }

  /**
   * Once the budget is spent, only the names are told apart, since to confuse those costs the most.
   */
  private CallContext forName(
      NameInHand inHand,
      List<Object> key,
      FunctionTraits function,
      Account account,
      CallContext chosen) {
    int allowed = NAME_BUDGET / function.size();
    CallContext context = admit(account.named, key, chosen, allowed);
    context =
        context != null
            ? context
            : admit(
                account.byNameAlone,
                Arrays.asList(chosen.user(), chosen.origin(), inHand.name),
                chosen,
                allowed);
    if (context == null) {
      return chosen;
    }
    names.putIfAbsent(context, inHand);
    return context;
  }

  private void enterForEachName(
      Address builtIn,
      CallContext chosen,
      Arguments all,
      BiConsumer<CallContext, Arguments> enter) {
    Map<Object, Arguments> named = signatures.splitByName(all, SECOND);
    if (named.isEmpty()) {
      enter.accept(chosen, all);
    }
    Account account = accounts.computeIfAbsent(builtIn, unused -> new Account());
    FunctionTraits function = traits.computeIfAbsent(builtIn.code(), FunctionTraits::of);
    named.forEach(
        (name, part) ->
            enter.accept(
                forName(new NameInHand(name, 0), List.of(chosen, name), function, account, chosen),
                part));
  }

  /** A closure that a built-in has made may make another, so only the first few get their own. */
  private CallContext ofClosure(Address closure) {
    CallContext common = tables.contexts().ofMaker(closure);
    Account account =
        accounts.computeIfAbsent(
            Objects.requireNonNullElse(common.origin(), closure.code()), unused -> new Account());
    return Objects.requireNonNullElse(
        admit(account.closures, List.of(closure), common, COPIES_OF_CLOSURES), common);
  }

  /** Null if the key is new and there are too many. */
  private @Nullable CallContext admit(
      Map<List<Object>, CallContext> contexts, List<Object> key, CallContext like, int most) {
    CallContext context = contexts.get(key);
    if (context == null
        && contexts.size() < most
        && tables.facts().activations().size() < lastActivation) {
      context = like.copy();
      contexts.put(key, context);
    }
    return context;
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

  /** Whether the library finishes an access to a property, as for a proxy. */
  private boolean isSlowPath(Invocation call) {
    Instruction instruction = state.activation().body().at(state.index());
    return call.purpose() == Invocation.Purpose.ORDINARY
        && call.function().isBuiltIn()
        && call.function().description().startsWith("proxy")
        && !(instruction instanceof Instruction.Call
            || instruction instanceof Instruction.Construct);
  }

  /** All places share these, by what they pass. */
  private CallContext ofSlowPath(Invocation call) {
    Account account = accounts.computeIfAbsent(call.function(), unused -> new Account());
    List<Object> key = new ArrayList<>();
    signatures.describe(call.arguments(), key);
    CallContext context = admit(account.contexts, key, CallContext.INITIAL, COPIES_OF_SLOW_PATHS);
    return context == null ? CallContext.SHARED : context;
  }

  /** A conversion gives a primitive, so its copies would tell little apart. */
  private CallContext ofBuiltIn(Invocation call, CallContext chosen) {
    Account account = accounts.computeIfAbsent(state.site(), unused -> new Account());
    List<Object> plain = List.of(chosen.user());
    NameInHand inHand = names.get(state.context());
    if (call.purpose() != Invocation.Purpose.CONVERSION) {
      if (inHand != null && signatures.hasName(call.arguments())) {
        names.putIfAbsent(chosen, inHand);
        return chosen;
      }
      List<Object> key = new ArrayList<>(plain);
      if (!signatures.describe(call.arguments(), key)
          || !call.arguments().newTarget().mayBeUndefined()) {
        key.add(state.context());
      }
      CallContext context = admit(account.contexts, key, chosen, COPIES_OF_BUILT_INS);
      if (context != null) {
        return context;
      }
    }
    return account.overflow.computeIfAbsent(plain, unused -> chosen.copy());
  }

  /**
   * A call for each name if the function copies a property by one, and otherwise the call itself.
   */
  public List<Arguments> byName(Invocation call) {
    Map<Object, Arguments> named =
        call.function().code().isBuiltIn()
            ? Map.of()
            : signatures.splitByName(
                call.arguments(),
                traits.computeIfAbsent(call.function().code(), FunctionTraits::of).names());
    return named.isEmpty() ? List.of(call.arguments()) : List.copyOf(named.values());
  }

  /** Whether a context is one of those that keep a name and its value together. */
  public boolean servesName(CallContext context) {
    return names.containsKey(context.outermost());
  }
}
