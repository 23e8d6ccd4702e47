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
import org.yoctocfa.analysis.internal.domain.AddressSet;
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
 * budget. From then on it tells only call sites apart, and at last nothing.
 */
public final class AdaptiveContexts implements Sensitivity {
  /** The instructions that the contexts of one function may come to. */
  private static final int BUDGET = Integer.getInteger("budget", 2000);

  private static final int MIN_CONTEXTS = Integer.getInteger("min", 4);

  /** The most contexts that one call is split into. */
  private static final int MAX_PRODUCT = Integer.getInteger("product", 8);

  /** Arguments after these do not count. */
  private static final int MAX_ARGUMENTS = 6;

  private static final class Account {
    final Map<List<Object>, CallContext> contexts = new HashMap<>();
    final int allowed;
    int activations;
    final boolean allocates;

    Account(CoreFunction function) {
      allowed = Math.max(MIN_CONTEXTS, BUDGET / function.code().size());
      allocates =
          function.code().stream()
              .anyMatch(
                  one ->
                      one instanceof Instruction.NewObject
                          || one instanceof Instruction.NewArray
                          || one instanceof Instruction.NewClosure
                          || one instanceof Instruction.Construct);
    }
  }

  private final Sensitivity inner;
  private final State state;
  private final AnalysisTables tables;
  private final IntSupplier phases;
  private final Map<CoreFunction, Account> accounts = new IdentityHashMap<>();
  private int phase;

  /** Each time that {@code phases} gives a new number, the budgets start afresh. */
  public AdaptiveContexts(
      Sensitivity inner, State state, AnalysisTables tables, IntSupplier phases) {
    this.inner = inner;
    this.state = state;
    this.tables = tables;
    this.phases = phases;
  }

  @Override
  public void select(Invocation call, BiConsumer<CallContext, Arguments> enter) {
    if (call.function().code().isBuiltIn()) {
      inner.select(call, enter);
      return;
    } else if (phase != phases.getAsInt()) {
      phase = phases.getAsInt();
      accounts.clear();
    }
    Account account = accounts.computeIfAbsent(call.function().code(), Account::new);
    inner.select(
        call,
        (chosen, all) -> {
          for (Arguments part : split(all)) {
            enter.accept(context(account, call.function(), chosen, part), part);
          }
        });
  }

  private CallContext context(
      Account account, Address closure, CallContext chosen, Arguments arguments) {
    List<Object> key = new ArrayList<>(List.of(chosen, closure));
    boolean vague = describe(arguments.receiver(), key);
    List<Value> known = arguments.values().known();
    for (int i = 0; i < Math.min(known.size(), MAX_ARGUMENTS); i++) {
      vague |= describe(known.get(i), key);
    }
    Site site = Objects.requireNonNullElse(state.origin(), state.site());
    boolean allocates = account.allocates;
    if (vague || allocates) {
      key.add(site);
    }
    if (vague || (allocates && known.isEmpty())) {
      key.add(state.activation());
    }
    CallContext context = admit(account, key, chosen, account.allowed);
    context =
        context != null
            ? context
            : admit(account, List.of(chosen, closure, site), chosen, 2 * account.allowed);
    return context != null ? context : chosen;
  }

  private static @Nullable CallContext admit(
      Account account, List<Object> key, CallContext chosen, int most) {
    CallContext context = account.contexts.get(key);
    if (context == null && account.activations < most) {
      account.activations++;
      context = chosen.copy();
      account.contexts.put(key, context);
    }
    return context;
  }

  /**
   * Adds what identifies a value to a key. True if it holds several objects, which the key omits.
   */
  private boolean describe(Value value, List<Object> key) {
    AddressSet objects = value.objects();
    key.add(objects.size() == 1 ? objects.all()[0] : (Object) (objects.size() > 1));
    List<Object> constants =
        value.mayBeString() ? tables.domain().constants(value.onlyStrings()) : null;
    key.add(
        constants != null && constants.size() == 1
            ? constants.get(0)
            : (Object) value.mayBeString());

    key.add(value.symbols().size() == 1 ? value.symbols().all()[0] : (Object) value.types());
    return objects.size() > 1;
  }

  /** Gives each object of the receiver and of the first arguments a call of its own. */
  private static List<Arguments> split(Arguments all) {
    List<Arguments> parts = List.of(all);
    List<Value> known = all.values().known();
    for (int position = -1; position < Math.min(known.size(), MAX_ARGUMENTS); position++) {
      Value value = position < 0 ? all.receiver() : known.get(position);
      int cases = value.objects().size() + (value.hasPrimitives() ? 1 : 0);
      if (cases > 1 && cases * parts.size() <= MAX_PRODUCT) {
        List<Arguments> more = new ArrayList<>();
        for (Arguments part : parts) {
          for (Address object : value.objects().all()) {
            more.add(part.with(position, object.value()));
          }
          if (value.hasPrimitives()) {
            more.add(part.with(position, value.onlyPrimitives()));
          }
        }
        parts = more;
      }
    }
    return parts;
  }
}
