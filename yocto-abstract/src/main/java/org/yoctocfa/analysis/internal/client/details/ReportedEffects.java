package org.yoctocfa.analysis.internal.client.details;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.AbstractObject;
import org.yoctocfa.analysis.Effects;
import org.yoctocfa.analysis.internal.client.details.Footprint.Part;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Origin;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.concrete.internal.library.NativeEffects;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/** The footprints of some activations, together. Each part is worked out when first asked for. */
final class ReportedEffects implements Effects {
  private static final List<Location.Kind> ANY_PART =
      List.of(
          Location.Kind.VARIABLE,
          Location.Kind.ANY_PROPERTY,
          Location.Kind.SYMBOL,
          Location.Kind.INTERNAL);

  private final Details details;
  private final Collection<Activation> activations;
  private @Nullable Set<Location> reads;
  private @Nullable Set<Location> writes;

  ReportedEffects(Details details, Collection<Activation> activations) {
    this.details = details;
    this.activations = activations;
  }

  /** Some activations, and those that they lead to by the calls that are followed. */
  static Set<Activation> reach(
      List<Activation> starts, BiPredicate<Activation, Activation.Call> follows) {
    Set<Activation> seen = new LinkedHashSet<>(starts);
    Deque<Activation> unvisited = new ArrayDeque<>(seen);
    while (!unvisited.isEmpty()) {
      Activation caller = unvisited.remove();
      for (Activation.Call call : caller.calls()) {
        if (follows.test(caller, call) && seen.add(call.callee())) {
          unvisited.add(call.callee());
        }
      }
    }
    return seen;
  }

  @Override
  public Set<Location> reads() {
    synchronized (details) {
      reads = reads == null ? locations(footprint -> footprint.reads) : reads;
      return reads;
    }
  }

  @Override
  public Set<Location> writes() {
    synchronized (details) {
      writes = writes == null ? locations(footprint -> footprint.writes) : writes;
      return writes;
    }
  }

  private Set<Location> locations(Function<Footprint, Set<Part>> side) {
    Set<Part> parts = new LinkedHashSet<>();
    Set<Location> all = new LinkedHashSet<>();
    for (Activation activation : activations) {
      parts.addAll(side.apply(details.recording.footprint(activation)));
      Address closure = activation.closure();
      if (closure != null && closure.isUnknown()) {
        // The store has nothing of what unknown code does to its own objects and variables.
        for (Location.Kind kind : ANY_PART) {
          all.add(new Location(details.object(closure), kind, ""));
        }
      }
    }
    for (Part part : parts) {
      for (Address address : details.heap.expand(part.address())) {
        String name =
            address.origin() instanceof Origin.Bound bound ? bound.variable().name() : part.name();
        all.add(new Location(details.object(address), part.kind(), name));
        if (part.kind() == Location.Kind.INTERNAL) {
          addBuffers(address, all);
        }
      }
    }
    return Collections.unmodifiableSet(all);
  }

  /** The bytes of a view are those of its buffer. */
  private void addBuffers(Address view, Set<Location> into) {
    if (view.kind() == ObjectKind.TYPED_ARRAY || view.kind() == ObjectKind.DATA_VIEW) {
      for (Address held : details.heap.references(view)) {
        if (held.kind() == ObjectKind.ARRAY_BUFFER
            || held.kind() == ObjectKind.SHARED_ARRAY_BUFFER) {
          into.add(new Location(details.object(held), Location.Kind.INTERNAL, ""));
        }
      }
    }
  }

  @Override
  public Set<AbstractObject> allocations() {
    synchronized (details) {
      Set<Address> all = new LinkedHashSet<>();
      for (Activation activation : activations) {
        all.addAll(details.recording.footprint(activation).allocations);
      }
      return Collections.unmodifiableSet(new LinkedHashSet<>(details.objects(all)));
    }
  }

  @Override
  public boolean usesHost() {
    for (Activation activation : activations) {
      BitSet reached = activation.reached();
      for (int i = reached.nextSetBit(0); i >= 0; i = reached.nextSetBit(i + 1)) {
        if (activation.body().at(i) instanceof Instruction.Native call
            && NativeEffects.usesHost(call.name())) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return "writes " + writes() + (usesHost() ? ", and uses the host" : "");
  }
}
