package org.yoctocfa.analysis.internal.client.why;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Explanation.Kind;
import org.yoctocfa.analysis.Explanation.Step;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Calls;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;

/** Answers why values reach a variable or a call. A chain is searched for when it is first read. */
public final class Explainer {
  private final Solution solution;
  private final Recorder recorder;
  private final Atoms atoms;
  private final Function<CoreFunction, Optional<Result.Function>> functions;
  private final Map<Place, Variable> variables = new HashMap<>();
  private final Map<Variable, List<Link>> assignments = new HashMap<>();
  private final Map<Place, List<Activity>> calls = new HashMap<>();
  private final Map<Place, List<Activation>> builtIns = new HashMap<>();
  private final Map<Place, List<Activity>> pollutions = new HashMap<>();

  public Explainer(
      Solution solution,
      Recorder recorder,
      Function<CoreFunction, Optional<Result.Function>> functions) {
    this.solution = solution;
    this.recorder = recorder;
    this.atoms = new Atoms(solution);
    this.functions = functions;
    for (Variable variable : solution.tables().program().variables()) {
      variables.put(variable.place(), variable);
    }
    for (Place call : solution.tables().program().calls()) {
      calls.put(call, new ArrayList<>());
    }
    for (Activation activation : solution.tables().facts().activations()) {
      Site origin = activation.context().origin();
      if (!activation.isBuiltIn()) {
        activation.reached().stream().forEach(index -> index(recorder.at(activation, index)));
      } else if (origin != null) {
        builtIns.computeIfAbsent(origin.place(), unused -> new ArrayList<>()).add(activation);
      }
    }
  }

  private List<Activity> callsIn(Activation builtIn) {
    return builtIn.calls().stream()
        .map(Activation.Call::index)
        .distinct()
        .map(index -> recorder.at(builtIn, index))
        .toList();
  }

  private void index(Activity activity) {
    Instruction instruction = activity.instruction();
    if (solution.tables().facts().pollutions().contains(instruction.site())) {
      pollutions
          .computeIfAbsent(instruction.site().place(), unused -> new ArrayList<>())
          .add(activity);
    }
    List<Activity> atCall =
        Calls.isWritten(instruction) ? calls.get(instruction.site().place()) : null;
    if (atCall != null) {
      atCall.add(activity);
    } else if (instruction.assigned() != null) {
      assignments
          .computeIfAbsent(instruction.assigned(), unused -> new ArrayList<>())
          .add(new Link(activity, Link.Role.WRITE, 0, null, false));
    }
  }

  public synchronized List<Explanation> why(Place place) {
    Variable variable = variables.get(place);
    List<Activity> atCall = calls.get(place);
    if (variable != null) {
      List<Explanation> all = new ArrayList<>();
      for (Atom atom : atoms.of(solution.valueOf(variable))) {
        Supplier<List<Link>> ends = () -> assignments.getOrDefault(variable, List.of());
        all.add(
            new Chain(
                atom,
                ends,
                new Step(place, Kind.ASSIGNMENT, "is given to " + variable.name(), false)));
      }
      return List.copyOf(all);
    } else if (atCall == null) {
      throw new IllegalArgumentException(place + " is neither a variable nor a call");
    }
    return callees(place, atCall);
  }

  /** How the name gets to where it selects the object of a write that is prototype pollution. */
  public synchronized List<Step> whyPolluted(Place write) {
    PollutingNames names = new PollutingNames(solution, recorder);
    List<Link> ends = names.selecting(pollutions.getOrDefault(write, List.of()));
    if (ends.isEmpty()) {
      return List.of();
    }
    Activity user = ends.get(0).activity();
    Place use = user.activation.isBuiltIn() ? write : user.instruction().site().place();
    Step last = new Step(use, Kind.READ, "is used as the name of a property", false);
    return new Chain(names.name(), () -> ends, last).steps();
  }

  /** A function that a built-in calls is followed into the built-in. */
  private List<Explanation> callees(Place place, List<Activity> atCall) {
    Map<CoreFunction, List<Link>> ends = new LinkedHashMap<>();
    Map<CoreFunction, Set<Address>> closures = new LinkedHashMap<>();
    Set<Activation> seen = new HashSet<>();
    Deque<Activity> unvisited = new ArrayDeque<>(atCall);
    // No call leads from here to the jobs that it registers.
    for (Activation builtIn : builtIns.getOrDefault(place, List.of())) {
      seen.add(builtIn);
      unvisited.addAll(callsIn(builtIn));
    }
    while (!unvisited.isEmpty()) {
      Activity caller = unvisited.remove();
      for (Activation callee : caller.callees.keySet()) {
        if (functions.apply(callee.function()).isPresent()
            || (callee.isBuiltIn() && !caller.activation.isBuiltIn())) {
          closures
              .computeIfAbsent(callee.function(), unused -> new LinkedHashSet<>())
              .add(Objects.requireNonNull(callee.closure()));
          ends.computeIfAbsent(callee.function(), unused -> new ArrayList<>())
              .add(new Link(caller, Link.Role.CALL, 0, null, false));
        }
        if (callee.isBuiltIn() && seen.add(callee)) {
          unvisited.addAll(callsIn(callee));
        }
      }
    }
    List<Explanation> all = new ArrayList<>();
    closures.forEach(
        (function, group) ->
            all.add(
                new Chain(
                    atoms.of(List.copyOf(group)),
                    () -> ends.getOrDefault(function, List.of()),
                    new Step(place, Kind.CALL, "is called", false))));
    all.sort(Comparator.comparing(chain -> chain.function().isEmpty()));
    return List.copyOf(all);
  }

  private final class Chain implements SearchedExplanation {
    private final Atom atom;
    private final Supplier<List<Link>> ends;
    private final Step last;
    private @Nullable List<Step> steps;
    private int effort;

    Chain(Atom atom, Supplier<List<Link>> ends, Step last) {
      this.atom = atom;
      this.ends = ends;
      this.last = last;
    }

    @Override
    public String value() {
      return atom.text();
    }

    @Override
    public Optional<Result.Function> function() {
      Address address = atom.address();
      return address != null && Atom.isUserFunction(address)
          ? functions.apply(address.code())
          : Optional.empty();
    }

    @Override
    public List<Step> steps() {
      synchronized (Explainer.this) {
        if (steps == null) {
          Search search = new Search(solution, recorder, atom);
          Link first = search.from(ends.get());
          steps = new Narration(recorder, search, atom).tell(first, lastStep(first));
          effort = search.effort();
        }
        return steps;
      }
    }

    @Override
    public int effort() {
      synchronized (Explainer.this) {
        return steps().size() + effort;
      }
    }

    /** A variable gets its value at an assignment, which need not be its declaration. */
    private Step lastStep(@Nullable Link first) {
      Link end = first;
      while (end != null && end.next() != null) {
        end = end.next();
      }
      return end == null || last.kind() != Kind.ASSIGNMENT
          ? last
          : new Step(end.activity().instruction().site().place(), last.kind(), last.text(), false);
    }
  }
}
