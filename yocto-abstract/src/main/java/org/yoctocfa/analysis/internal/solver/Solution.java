package org.yoctocfa.analysis.internal.solver;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.domain.ValueText;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.labels.LabelFacts;
import org.yoctocfa.concrete.internal.machine.Allocated;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.JsSymbol;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;

/** What an engine found, and whether that covers what a concrete run did. */
public final class Solution {
  private final AnalysisTables tables;
  private final Engine engine;
  private final boolean complete;
  private final long millis;
  private final @Nullable LabelFacts labels;
  private final CallGraph callGraph;
  private final ValueText texts;
  private @Nullable Map<Site, Value> computed;
  private @Nullable Set<Site> raising;

  public Solution(
      AnalysisTables tables,
      Engine engine,
      boolean complete,
      long millis,
      @Nullable LabelFacts labels) {
    this.labels = labels;
    this.tables = tables;
    this.engine = engine;
    this.complete = complete;
    this.millis = millis;
    this.callGraph = new CallGraph(tables.facts());
    this.texts = new ValueText(tables.domain(), tables.program(), engine::membersOf);
  }

  public AnalysisTables tables() {
    return tables;
  }

  public Engine engine() {
    return engine;
  }

  public boolean complete() {
    return complete;
  }

  public long millis() {
    return millis;
  }

  /** Null if the analysis had no labels. */
  public @Nullable LabelFacts labels() {
    return labels;
  }

  public CallGraph callGraph() {
    return callGraph;
  }

  public ValueText texts() {
    return texts;
  }

  /** What an instruction of the user's may give its target. */
  public Value valueAt(Site site) {
    return computed().getOrDefault(site, Value.BOTTOM);
  }

  private synchronized Map<Site, Value> computed() {
    if (computed == null) {
      computed = engine.computed();
    }
    return computed;
  }

  public Value valueOf(Variable variable) {
    return tables.domain().join(tables.facts().valuesOf(variable).values(), Value.BOTTOM);
  }

  public String describe(Site site) {
    return texts.of(valueAt(site));
  }

  public String describe(Variable variable) {
    return texts.of(valueOf(variable));
  }

  public boolean covers(Site site, Object concrete) {
    return covers(valueAt(site), concrete);
  }

  public boolean covers(Variable variable, Object concrete) {
    return covers(valueOf(variable), concrete);
  }

  /** Whether an abstract value stands for one of the concrete machine's. */
  public boolean covers(Value value, Object concrete) {
    if (!(concrete instanceof Allocated allocated)) {
      return tables.domain().contains(value, concrete);
    }
    for (Address address : value.objects().union(value.symbols()).all()) {
      for (Address member : address.isSummary() ? engine.membersOf(address) : List.of(address)) {
        if (member.isUnknown() ? isOutside(member, allocated) : standsFor(member, allocated)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether unknown code may have it. An object that the program's own text makes must escape. */
  private boolean isOutside(Address unknown, Allocated concrete) {
    if ((unknown.kind() == null) != (concrete instanceof JsSymbol)) {
      return false;
    }
    if (unknown.kind() == null || !(concrete.origin() instanceof Site site) || !isUsers(site)) {
      return true;
    }
    // What `new` makes for an unknown constructor is that code's own.
    if (valueAt(site).mayBeUnknown()) {
      return true;
    }
    for (Address escaped : tables.facts().escaped()) {
      if (covers(escaped.value(), concrete)) {
        return true;
      }
    }
    return false;
  }

  /** Whether an instruction of the user's at a place may give an unknown value. */
  public boolean mayBeUnknownAt(Place place) {
    return computed().entrySet().stream()
        .anyMatch(at -> at.getValue().mayBeUnknown() && at.getKey().place().equals(place));
  }

  private boolean isUsers(Site site) {
    return tables.program().files().contains(site.place().source());
  }

  private boolean standsFor(Address address, Allocated concrete) {
    ObjectKind kind = concrete instanceof JsObject object ? object.kind() : null;
    Object origin = concrete.origin();
    boolean sameOrigin =
        origin == null
            ? address.sort() == Address.Sort.ERROR
            : address.site() == origin
                || address.builtin() == origin
                || (origin instanceof Site && address.site() == null && !address.isPermanent());
    return address.kind() == kind && (sameOrigin || isMadeAlike(address, origin));
  }

  /**
   * An unknown value may be a proxy, for which the library makes the same lists and descriptors as
   * for other objects, but in other places.
   */
  public boolean isMadeAlike(Address address, @Nullable Object origin) {
    return origin instanceof Site site
        && !isUsers(site)
        && address.site() != null
        && tables.facts().escaped().stream().anyMatch(Address::isProxy);
  }

  /** Whether a user's instruction may start a function, itself or through built-ins. */
  public boolean mayEnter(Site origin, CoreFunction function) {
    return function == tables.program().main() || callGraph.mayEnter(origin, function);
  }

  public boolean mayFail(Site site, Fault fault) {

    return tables.facts().faultsAt(site).containsKey(fault)
        || (!fault.isReported() && mayRaise(site));
  }

  /** Some errors that the machine raises itself come, in the analysis, from a slow path. */
  private boolean mayRaise(Site site) {
    if (raising == null) {
      raising = new HashSet<>();
      for (Activation activation : tables.facts().activations()) {
        BitSet indices = callGraph.mayThrowAt(activation);
        for (int i = indices.nextSetBit(0); i >= 0; i = indices.nextSetBit(i + 1)) {
          raising.add(activation.body().at(i).site());
        }
      }
    }
    return raising.contains(site);
  }
}
