package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;

/** What the transfer function has seen so far, whatever the engine. It only grows. */
public final class Facts {

  private final Domain domain;
  private final List<Activation> activations = new ArrayList<>();
  private final Map<Variable, Map<Context, Value>> variables = new IdentityHashMap<>();
  private final Map<Site, Map<Fault, Value>> faults = new IdentityHashMap<>();

  private final Set<Address> escaped = new HashSet<>();

  Facts(Domain domain) {
    this.domain = domain;
  }

  private final Map<String, Long> counts = new LinkedHashMap<>();
  private long work;

  private final Set<Site> pollutions = new LinkedHashSet<>();

  /** The user's instructions that may write to a built-in which an unknown name has selected. */
  public Set<Site> pollutions() {
    return pollutions;
  }

  private final Set<CoreFunction> overBudget = new LinkedHashSet<>();

  /** The functions that were given fewer contexts than their calls asked for. */
  public Set<CoreFunction> overBudget() {
    return overBudget;
  }

  private final Folds folds = new Folds();

  /** Notes that an address is merged into another from now on, with all that it holds. */
  public void fold(Address address, Address twin) {
    folds.add(address, twin);
  }

  public Folds folds() {
    return folds;
  }

  /** A set of this many objects is worth a look when a result is poor. */
  private static final int LARGE = 8;

  private final Map<Site, Instruction> large = new LinkedHashMap<>();

  /**
   * The user's instructions that give many objects or an unknown one, in the order in which they
   * came to.
   */
  public Collection<Instruction> large() {
    return large.values();
  }

  void noteResult(State state, Value result) {
    if ((result.objects().size() >= LARGE || result.isVague()) && !state.activation().isBuiltIn()) {
      large.putIfAbsent(state.site(), state.activation().body().at(state.index()));
    }
  }

  /** Adds one to a statistic. */
  public void count(String name) {
    counts.put(name, counts.getOrDefault(name, 0L) + 1);
  }

  /** Whether some set has given way to top. */
  public boolean hasCollapsed() {
    return counts.containsKey("collapsedAddresses");
  }

  public void addWork(int amount) {
    work += amount;
  }

  /**
   * The steps, reads and calls of the global engine. Unlike time, it is the same on any machine.
   */
  public long work() {
    return work;
  }

  public Map<String, Long> counts() {
    return counts;
  }

  /** What has escaped to unknown code, at any time. */
  public Set<Address> escaped() {
    return escaped;
  }

  /** By id. */
  public List<Activation> activations() {
    return activations;
  }

  /** What a variable is given, by the context of the code that gives it. */
  public Map<Context, Value> valuesOf(Variable variable) {
    return variables.getOrDefault(variable, Map.of());
  }

  /** How an instruction may fail, each way with the values that are to blame. */
  public Map<Fault, Value> faultsAt(Site site) {
    return faults.getOrDefault(site, Map.of());
  }

  /** Adds what a variable was found to hold, if no assignment accounts for it. */
  void alias(Variable variable, CallContext context, Value value) {
    Collection<Value> given = valuesOf(variable).values();
    Value all = domain.join(given, Value.BOTTOM);
    if (domain.join(all, value) != all) {
      assign(variable, context, value);
    }
  }

  void assign(Variable variable, CallContext context, Value value) {
    Map<Context, Value> values = variables.get(variable);
    if (values == null) {
      values = new LinkedHashMap<>(2);
      variables.put(variable, values);
    }
    values.put(
        context.user(), domain.join(values.getOrDefault(context.user(), Value.BOTTOM), value));
  }

  void fail(Site site, Fault fault, Value culprit) {
    Map<Fault, Value> known = faults.get(site);
    if (known == null) {
      known = new EnumMap<>(Fault.class);
      faults.put(site, known);
    }
    known.put(fault, domain.join(known.getOrDefault(fault, Value.BOTTOM), culprit));
  }
}
