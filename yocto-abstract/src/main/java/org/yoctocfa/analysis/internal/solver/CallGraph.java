package org.yoctocfa.analysis.internal.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Origin;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Facts;
import org.yoctocfa.analysis.internal.semantics.Jobs;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Site;

/** The calls between activations, with built-ins seen through. */
public final class CallGraph {
  private static final BitSet NOTHING = new BitSet();

  private final List<Activation> activations;

  /** What a call can lead to: a user's function, a {@link Builtin}, or an unmodelled name. */
  private final List<Object> targets = new ArrayList<>();

  private final Map<Object, Integer> targetIds = new HashMap<>();
  private final Map<Class<?>, BitSet> idsByType = new HashMap<>();

  /** For each built-in activation, the targets that it leads to before any user code runs. */
  private final BitSet[] reach;

  /** What a job calls counts as called by the code that made the job. */
  private final Jobs jobs;

  private final BitSet throwing = new BitSet();
  private @Nullable Map<Site, BitSet> bySite;

  CallGraph(Facts facts) {
    this.activations = facts.activations();
    this.jobs = new Jobs(facts);
    this.reach = new BitSet[activations.size()];
    for (Activation activation : activations) {
      BitSet direct = direct(activation);
      reach[activation.id()] = activation.isBuiltIn() ? direct : NOTHING;
    }
    boolean again = true;
    while (again) {
      again = false;
      for (int id = activations.size() - 1; id >= 0; id--) {
        again |= propagate(activations.get(id));
      }
    }
  }

  private BitSet direct(Activation activation) {
    BitSet direct = new BitSet();
    for (Activation.Call call : activation.calls()) {
      addDirect(activation, call, direct);
    }
    for (Activation.Unmodelled use : activation.unmodelled()) {
      direct.set(idOf(use.name()));
    }
    return direct;
  }

  private void addDirect(Activation caller, Activation.Call call, BitSet into) {
    Activation callee = call.callee();
    Instruction instruction = caller.body().at(call.index());
    if (!callee.isBuiltIn()) {
      into.set(idOf(callee.function()));
    } else if ((instruction instanceof Instruction.Call
            || instruction instanceof Instruction.Construct)
        && instruction.operands().get(0) instanceof Operand.Register
        && Objects.requireNonNull(callee.closure()).origin() instanceof Origin.Library library
        && !(caller.isBuiltIn() && library.builtin().isHelper())) {
      into.set(idOf(library.builtin()));
    }
  }

  private int idOf(Object target) {
    Integer id = targetIds.putIfAbsent(target, targets.size());
    if (id != null) {
      return id;
    }
    Class<?> type = target instanceof Builtin ? Builtin.class : target.getClass();
    idsByType.computeIfAbsent(type, unused -> new BitSet()).set(targets.size());
    targets.add(target);
    return targets.size() - 1;
  }

  private boolean propagate(Activation activation) {
    boolean changed = false;
    if (!throwing.get(activation.id()) && !escapes(activation).isEmpty()) {
      throwing.set(activation.id());
      changed = true;
    }
    if (activation.isBuiltIn()) {
      BitSet all = reach[activation.id()];
      int before = all.cardinality();
      for (Activation.Call call : activation.calls()) {
        all.or(reach[call.callee().id()]);
      }
      for (Activation job : jobs.registeredBy(activation)) {
        all.or(reach[job.id()]);
      }
      changed |= all.cardinality() > before;
    }
    return changed;
  }

  /** The instructions that may raise an exception, or call something that lets one out. */
  public BitSet mayThrowAt(Activation activation) {
    BitSet indices = (BitSet) activation.raising().clone();
    for (Activation.Call call : activation.calls()) {
      if (throwing.get(call.callee().id())) {
        indices.set(call.index());
      }
    }
    return indices;
  }

  /** Those that no handler protects, but for one that throws the exception again. */
  private BitSet escapes(Activation activation) {
    BitSet indices = mayThrowAt(activation);
    for (int i = indices.nextSetBit(0); i >= 0; i = indices.nextSetBit(i + 1)) {
      indices.set(i, letsOut(activation, i));
    }
    return indices;
  }

  private static boolean letsOut(Activation activation, int index) {
    int at = index;
    while (activation.function().handler(at) >= 0) {
      at = activation.body().rethrowOf(activation.function().handler(at));
      if (at < 0 || !activation.raising().get(at)) {
        return false;
      }
    }
    return true;
  }

  /** The instructions that raise an exception of their own, rather than one that was caught. */
  private static BitSet origins(Activation activation) {
    BitSet origins = (BitSet) activation.raising().clone();
    for (int i = origins.nextSetBit(0); i >= 0; i = origins.nextSetBit(i + 1)) {
      origins.set(
          i, !(activation.body().at(i) instanceof Instruction.Throw exit && exit.rethrow()));
    }
    return origins;
  }

  /** Adds the ids of what a call leads to. */
  public void addTargets(Activation caller, Activation.Call call, BitSet into) {
    addDirect(caller, call, into);
    into.or(reach[call.callee().id()]);
  }

  /** Those of some ids whose targets are of a type. */
  public BitSet only(BitSet ids, Class<?> type) {
    BitSet kept = (BitSet) ids.clone();
    kept.and(idsByType.getOrDefault(type, NOTHING));
    return kept;
  }

  public <T> List<T> targets(BitSet all, Class<T> type) {
    BitSet ids = only(all, type);
    List<T> found = new ArrayList<>();
    for (int id = ids.nextSetBit(0); id >= 0; id = ids.nextSetBit(id + 1)) {
      found.add(type.cast(targets.get(id)));
    }
    return found;
  }

  /** The ids of what each of the user's instructions leads to. */
  public Map<Site, BitSet> bySite() {
    if (bySite == null) {
      bySite = new LinkedHashMap<>();
      for (Activation caller : activations) {
        for (Activation.Call call :
            caller.isBuiltIn() ? List.<Activation.Call>of() : caller.calls()) {
          Site site = caller.body().at(call.index()).site();
          addTargets(caller, call, bySite.computeIfAbsent(site, unused -> new BitSet()));
        }
      }
    }
    return bySite;
  }

  boolean mayEnter(Site origin, CoreFunction function) {
    BitSet ids = bySite().getOrDefault(origin, NOTHING);
    Integer id = targetIds.get(function);
    return id != null && ids.get(id);
  }

  /** The user's instructions where an exception that nothing catches may start. */
  public Set<Site> uncaught() {
    Set<Site> sites = new LinkedHashSet<>();
    Set<Activation> seen = new HashSet<>(List.of(activations.get(0)));
    Deque<Activation> unvisited = new ArrayDeque<>(seen);
    while (!unvisited.isEmpty()) {
      Activation activation = unvisited.remove();
      BitSet escapes = escapes(activation);
      BitSet starts = origins(activation);
      for (Activation.Call call : activation.calls()) {
        Activation callee = call.callee();
        if (escapes.get(call.index()) && throwing.get(callee.id())) {
          starts.set(call.index(), starts.get(call.index()) || raisesItself(callee));
          if (seen.add(callee)) {
            unvisited.add(callee);
          }
        }
      }
      starts.and(activation.isBuiltIn() ? NOTHING : escapes);
      for (int i = starts.nextSetBit(0); i >= 0; i = starts.nextSetBit(i + 1)) {
        sites.add(activation.body().at(i).site());
      }
      // What a job throws, such as a rejection, is blamed on the call that registered it.
      Site registration = activation.context().origin();
      if (registration != null && jobs.contains(activation) && raisesItself(activation)) {
        sites.add(registration);
      }
    }
    if (sites.size() > 1) {
      sites.removeIf(site -> site.place().start() == site.place().source().text().length());
    }
    return sites;
  }

  /** Whether it is a built-in whose exception need not come from a callback. */
  private boolean raisesItself(Activation callee) {
    if (!callee.isBuiltIn()) {
      return false;
    }
    boolean raises = !origins(callee).isEmpty();
    for (Activation.Call call : callee.calls()) {
      raises |= call.callee().isBuiltIn() && throwing.get(call.callee().id());
    }
    return raises;
  }
}
