package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.ContextPolicy;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Domain;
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

  boolean splitsReceivers() {
    return policy.splitsReceivers();
  }

  CallContext forBuiltIn(Activation caller, CallContext context, Site site) {
    return caller.isBuiltIn() ? table.fromBuiltIn(context, site) : table.fromUser(context, site);
  }

  CallContext forUser(
      Activation caller, CallContext context, Site site, CoreFunction callee, Arguments arguments) {
    Site origin = caller.isBuiltIn() ? context.origin() : site;
    Place place = origin == null ? program.main().header().place() : origin.place();
    Context next =
        policy.onCall(context.user(), new Request(place, callee.header().place(), arguments));
    return table.of(next);
  }

  /** The context in which a caller goes on once its callee has returned at an index, or thrown. */
  public CallContext afterReturn(
      Activation caller, CallContext context, Activation callee, CallContext last, int index) {
    if (caller.isBuiltIn() || callee.isBuiltIn()) {
      return context;
    }
    Place exit =
        index < 0 ? callee.function().header().place() : callee.body().at(index).site().place();
    return table.of(policy.onReturn(context.user(), last.user(), exit));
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
    if (origin != null) {
      return origin.place();
    } else if (address.origin() instanceof Site site) {
      return site.place();
    }
    return address.origin() instanceof Builtin builtin
        ? builtin.name()
        : address.origin().toString();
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
