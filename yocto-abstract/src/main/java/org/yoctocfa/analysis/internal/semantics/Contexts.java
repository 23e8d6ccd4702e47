package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.ContextPolicy;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Sequence;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.core.Site;

/** Puts the user's calls and returns to the policy, and keeps those of built-ins from it. */
public final class Contexts {
  private final ContextPolicy policy;
  private final CoreProgram program;
  private final Domain domain;
  private final CallContext.Table table = new CallContext.Table();

  Contexts(ContextPolicy policy, CoreProgram program, Domain domain) {
    this.policy = policy;
    this.program = program;
    this.domain = domain;
  }

  /** The policy's choice. A built-in gets a copy for each call in the user's text. */
  public Sensitivity sensitivity(State state) {
    return (call, enter) -> {
      Arguments all = call.arguments();
      Value receiver = all.receiver();
      if (call.function().code().isModuleCode()) {
        enter.accept(CallContext.INITIAL, all);
      } else if (call.function().code().kind() == CoreFunction.Kind.RESUMABLE) {
        // Whoever resumes it, the body goes on in the context in which its function was called.
        enter.accept(table.repeatable(call.function().context()), all);
      } else if (copying(call.function()) == Builtin.Copying.PER_OBJECT
          && all.values().certain() > 0) {
        enterPerObject(all, enter);
      } else if (belongsToObject(call.function())) {
        enter.accept(ofMaker(call.function()), all);
      } else if (call.function().code().isBuiltIn()) {
        enter.accept(forBuiltIn(state, call), all);
      } else if (policy.splitsReceivers() && receiver.hasObjects()) {
        for (Address object : receiver.objects().all()) {
          Arguments own = all.withReceiver(object.value());
          enter.accept(forUser(state, call.function(), own), own);
        }
        if (receiver.hasPrimitives()) {
          Arguments rest = all.withReceiver(receiver.onlyPrimitives());
          enter.accept(forUser(state, call.function(), rest), rest);
        }
      } else {
        enter.accept(forUser(state, call.function(), all), all);
      }
    };
  }

  /** A job works for the call that registered it. */
  private CallContext forBuiltIn(State state, Invocation call) {
    if (call.purpose() == Invocation.Purpose.JOB) {
      return table.fromBuiltIn(call.function().context(), state.site());
    }
    if (copying(state.activation().closure()) == Builtin.Copying.FORWARDING
        && !state.context().isExact()) {
      return state.context();
    }
    return state.activation().isBuiltIn()
        ? table.fromBuiltIn(state.context(), state.site())
        : table.fromUser(state.context(), state.site());
  }

  /** The one context of a closure that a built-in has made, whoever calls it. */
  public CallContext ofMaker(Address closure) {
    return table.fromBuiltIn(closure.context(), Objects.requireNonNull(closure.site()));
  }

  /** Whether a built-in made the closure while it worked for an object. All calls share a copy. */
  public static boolean belongsToObject(Address closure) {
    return closure.context().isForObject() && closure.site() != null;
  }

  public static Builtin.Copying copying(@Nullable Address function) {
    Builtin builtin = function == null ? null : function.builtin();
    return builtin == null ? Builtin.Copying.PER_CALL : builtin.copying();
  }

  /** Each object gets its own copy of the function, whichever call of the program leads there. */
  private void enterPerObject(Arguments all, BiConsumer<CallContext, Arguments> enter) {
    Value first = all.values().at(0);
    for (Address object : first.objects().all()) {
      enter.accept(
          table.forObject(object.site(), object.context()), withFirst(all, object.value()));
    }
    if (first.hasPrimitives()) {
      enter.accept(CallContext.SHARED, withFirst(all, first.onlyPrimitives()));
    }
  }

  private static Arguments withFirst(Arguments all, Value first) {
    List<Value> known = new ArrayList<>(all.values().known());
    known.set(0, first);
    Sequence values = new Sequence(known, all.values().certain(), all.values().more());
    return new Arguments(all.receiver(), all.newTarget(), values);
  }

  private CallContext forUser(State state, Address callee, Arguments arguments) {
    Site origin = state.origin();
    Place place = origin == null ? program.main().header().place() : origin.place();
    Request request = new Request(place, callee.code().header().place(), arguments);
    return table.of(policy.onCall(state.context().user(), request));
  }

  /** The context of an object that the instruction in hand makes. */
  CallContext forAllocation(State state) {
    CallContext context = state.context();
    Site origin = state.origin();
    if (origin == null || context.isExact()) {
      return context;
    }
    Context chosen = policy.onAllocate(context.user(), origin.place());
    return chosen == context.user() ? context : table.forHeap(context, chosen);
  }

  /** The context in which a caller goes on once its callee has returned at an index, or thrown. */
  public CallContext afterReturn(
      Activation caller, CallContext context, Activation callee, CallContext last, int index) {
    if (caller.isBuiltIn() || callee.isBuiltIn()) {
      return context;
    }
    Place exit =
        index < 0 ? callee.function().header().place() : callee.body().at(index).site().place();
    Context next = policy.onReturn(context.user(), last.user(), exit);
    return next == context.user() ? context : table.of(next);
  }

  private final class Request implements ContextPolicy.Call {
    private final Place site;
    private final Place callee;
    private final Arguments arguments;

    Request(Place site, Place callee, Arguments arguments) {
      this.site = site;
      this.callee = callee;
      this.arguments = arguments;
    }

    @Override
    public Place site() {
      return site;
    }

    @Override
    public Place callee() {
      return callee;
    }

    @Override
    public Optional<ContextPolicy.Allocation> receiver() {
      Value receiver = arguments.receiver();
      if (receiver.objects().size() != 1 || receiver.hasPrimitives()) {
        return Optional.empty();
      }
      Address object = receiver.objects().all()[0];
      return Optional.of(new ContextPolicy.Allocation(siteOf(object), object.context().user()));
    }

    @Override
    public List<Object> arguments() {
      List<Object> finite = new ArrayList<>();
      for (Value value : arguments.values().known()) {
        finite.add(finite(value));
      }
      return finite;
    }
  }

  /** What a built-in allocates counts as made by the user's call. */
  private static Object siteOf(Address address) {
    Site origin = address.context().origin();
    Site site = origin == null ? address.site() : origin;
    return site == null ? address.description() : site.place();
  }

  private Set<Object> finite(Value value) {
    Set<Object> parts = new LinkedHashSet<>();
    addFinite(value.onlyNullish(), "nullish", parts);
    addFinite(value.onlyBooleans(), "boolean", parts);
    addFinite(value.onlyNumbers(), "number", parts);
    addFinite(value.onlyBigInts(), "bigint", parts);
    addFinite(value.onlyStrings(), "string", parts);
    for (AddressSet addresses : List.of(value.objects(), value.symbols())) {
      for (Address address : addresses.all()) {
        parts.add(siteOf(address));
      }
    }
    return Collections.unmodifiableSet(parts);
  }

  private void addFinite(Value value, String type, Set<Object> parts) {
    List<Object> constants = domain.constants(value);
    if (constants == null || constants.size() > 1) {
      parts.add(type);
    } else if (!constants.isEmpty()) {
      Object constant = constants.get(0);
      boolean computed =
          (value.mayBeNumber() || value.mayBeString()) && !program.literals().contains(constant);
      parts.add(computed ? type : constant instanceof String ? "\"" + constant + "\"" : constant);
    }
  }
}
