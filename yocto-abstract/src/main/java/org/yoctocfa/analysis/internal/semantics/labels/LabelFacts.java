package org.yoctocfa.analysis.internal.semantics.labels;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Label;
import org.yoctocfa.analysis.internal.domain.Labels;
import org.yoctocfa.analysis.internal.domain.Trail;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Jobs;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Site;

/** Where the labels of one analysis have arrived. */
public final class LabelFacts {
  /**
   * One argument of a watched call, made for a site of the program or else by a shared built-in.
   */
  private record Watched(
      LabelTargets.Target target,
      @Nullable Place call,
      @Nullable Activation shared,
      int argument) {}

  private final AnalysisTables tables;
  private final List<Label> labels;
  private final LabelTargets targets;
  private final Map<Watched, Trail> arrived = new LinkedHashMap<>();

  public LabelFacts(List<Label> labels, AnalysisTables tables) {
    this.tables = tables;
    this.labels = labels;
    this.targets = new LabelTargets(labels, tables);
  }

  LabelTargets targets() {
    return targets;
  }

  void arrive(
      LabelTargets.Target target,
      @Nullable Site origin,
      Activation caller,
      int argument,
      Labels held) {
    if (held.has(target.label())) {
      Watched watched =
          origin == null
              ? new Watched(target, null, caller, argument)
              : new Watched(target, origin.place(), null, argument);
      arrived.putIfAbsent(watched, held.trail(target.label()));
    }
  }

  public Set<String> namesOf(Value value) {
    Set<String> names = new TreeSet<>();
    for (int label = 0; label < labels.size(); label++) {
      if (value.labels().has(label)) {
        names.add(labels.get(label).name());
      }
    }
    return Collections.unmodifiableSet(names);
  }

  public List<String> unmatched(String label) {
    return targets.unmatched(indexOf(label), tables.program());
  }

  /** One for each call, name and argument. */
  public List<Label.Arrival> arrivals(String label, Comparator<Place> order) {
    int index = indexOf(label);
    Map<List<Object>, Label.Arrival> arrivals = new LinkedHashMap<>();
    Map<Activation, List<Map.Entry<Activation, Site>>> callers = new HashMap<>();
    arrived.forEach(
        (watched, trail) -> {
          if (watched.target.label() == index) {
            for (Place call :
                watched.call != null
                    ? List.of(watched.call)
                    : callsLeadingTo(Objects.requireNonNull(watched.shared), callers)) {
              arrivals.putIfAbsent(
                  List.of(call, watched.target, watched.argument), arrival(watched, call, trail));
            }
          }
        });
    List<Label.Arrival> sorted = new ArrayList<>(arrivals.values());
    sorted.sort(Comparator.comparing(Label.Arrival::call, order));
    return List.copyOf(sorted);
  }

  private static Label.Arrival arrival(Watched watched, Place call, Trail trail) {
    Trail whole =
        new Trail(call, Explanation.Kind.ARGUMENT, "is passed to " + watched.target.shown(), trail);
    return new Label.Arrival(
        call, watched.target.name(), watched.argument, List.copyOf(whole.steps(call)));
  }

  /** A shared built-in does not know whom it works for, so each of its callers may be the one. */
  private Set<Place> callsLeadingTo(
      Activation shared, Map<Activation, List<Map.Entry<Activation, Site>>> callers) {
    if (callers.isEmpty()) {
      findCallers(callers);
    }
    Set<Place> places = new LinkedHashSet<>();
    Set<Activation> seen = new HashSet<>(List.of(shared));
    Deque<Activation> unvisited = new ArrayDeque<>(seen);
    while (!unvisited.isEmpty()) {
      for (Map.Entry<Activation, Site> call : callers.getOrDefault(unvisited.remove(), List.of())) {
        Activation caller = call.getKey();
        Site origin = caller.isBuiltIn() ? caller.context().origin() : call.getValue();
        if (origin != null) {
          places.add(origin.place());
        } else if (seen.add(caller)) {
          unvisited.add(caller);
        }
      }
    }
    return places.isEmpty() ? Set.of(tables.program().main().header().place()) : places;
  }

  /** The caller of a job is the code that registered it, rather than the event loop. */
  private void findCallers(Map<Activation, List<Map.Entry<Activation, Site>>> callers) {
    Jobs jobs = new Jobs(tables.facts());
    for (Activation maker : tables.facts().activations()) {
      for (Activation job : jobs.registeredBy(maker)) {
        callers
            .computeIfAbsent(job, unused -> new ArrayList<>())
            .add(Map.entry(maker, maker.body().at(0).site()));
      }
    }
    Set<Activation> registered = new HashSet<>(callers.keySet());
    for (Activation caller : tables.facts().activations()) {
      for (Activation.Call call : caller.calls()) {
        if (!registered.contains(call.callee()) || !jobs.starts(caller, call)) {
          callers
              .computeIfAbsent(call.callee(), unused -> new ArrayList<>())
              .add(Map.entry(caller, caller.body().at(call.index()).site()));
        }
      }
    }
  }

  private int indexOf(String label) {
    for (int index = 0; index < labels.size(); index++) {
      if (labels.get(index).name().equals(label)) {
        return index;
      }
    }
    throw new NoSuchElementException("no label is named " + label);
  }
}
