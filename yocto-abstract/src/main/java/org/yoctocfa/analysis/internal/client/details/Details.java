package org.yoctocfa.analysis.internal.client.details;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.AbstractObject;
import org.yoctocfa.analysis.AbstractValue;
import org.yoctocfa.analysis.Context;
import org.yoctocfa.analysis.Effects;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.solver.Solution;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Probe;
import org.yoctocfa.syntax.internal.core.Variable;

/** Answers a result's questions about expressions, objects and effects. It is its own lock. */
public final class Details {
  /**
   * An analysis of a program with probes, and what was kept of it.
   *
   * @param isExpression whether a place has a probe, or would have one if its code were not dead
   */
  public record Recorded(Solution solution, Recording recording, Predicate<Place> isExpression) {}

  /** How the result shows what belongs to the recorded solution. */
  public interface View {
    AbstractValue value(Value value);

    Optional<Result.Function> function(CoreFunction function);
  }

  final Solution solution;
  final Recording recording;
  final RecordedHeap heap;
  final View view;
  private final Predicate<Place> isExpression;
  private final Domain domain;
  private final Set<Source> files;
  private final Map<Address, AbstractObject> objects = new HashMap<>();
  private final Map<Place, Variable> variables = new HashMap<>();
  private final Map<Place, List<Activation>> activations = new HashMap<>();
  private final List<Address> addresses = new ArrayList<>();

  public Details(Recorded recorded, View view) {
    this.solution = recorded.solution();
    this.recording = recorded.recording();
    this.isExpression = recorded.isExpression();
    this.view = view;
    this.domain = solution.tables().domain();
    this.heap = new RecordedHeap(solution, recording);
    this.files = new HashSet<>(solution.tables().program().files());
    for (Variable variable : solution.tables().program().variables()) {
      variables.put(variable.place(), variable);
    }
    for (Activation activation : solution.tables().facts().activations()) {
      if (isOfWrittenFunction(activation)) {
        activations
            .computeIfAbsent(placeOf(activation), unused -> new ArrayList<>())
            .add(activation);
      }
    }
    Addresses all = solution.tables().addresses();
    for (int id = 0; id < all.size(); id++) {
      addresses.add(all.withId(id));
    }
  }

  private static boolean isOfWrittenFunction(Activation activation) {
    CoreFunction code = activation.function();
    return code.isWritten() || (code.kind() == CoreFunction.Kind.RESUMABLE && !code.isBuiltIn());
  }

  private static Place placeOf(Activation activation) {
    return activation.function().header().place();
  }

  public Solution solution() {
    return solution;
  }

  boolean isInProgram(Place place) {
    return files.contains(place.source());
  }

  /** What the variable that is declared at a place is given, by context. */
  public Map<Context, Value> valuesOfVariable(Place place) {
    Variable variable = variables.get(place);
    return variable == null ? Map.of() : solution.tables().facts().valuesOf(variable);
  }

  private Map<Context, Value> valuesAt(Place place) {
    if (isExpression.test(place)) {
      return recording.shownAt(new Probe.Subject(place, Probe.Role.VALUE));
    } else if (variables.containsKey(place)) {
      return valuesOfVariable(place);
    }
    throw new IllegalArgumentException(
        place + ": neither an expression that is evaluated, nor the name in a declaration");
  }

  public Value join(Map<Context, Value> byContext) {
    return domain.join(byContext.values(), Value.BOTTOM);
  }

  public AbstractValue valueAt(Place place) {
    return view.value(join(valuesAt(place)));
  }

  public Map<Context, AbstractValue> valueByContextAt(Place place) {
    Map<Context, AbstractValue> byContext = new LinkedHashMap<>();
    valuesAt(place).forEach((context, value) -> byContext.put(context, view.value(value)));
    return Collections.unmodifiableMap(byContext);
  }

  private Value shown(Place call, Probe.Role role, int position) {
    return join(recording.shownAt(new Probe.Subject(call, role, position)));
  }

  public AbstractValue receiver(Place call) {
    return view.value(shown(call, Probe.Role.RECEIVER, 0));
  }

  public synchronized AbstractValue argument(Place call, int position) {
    if (position < 0) {
      throw new IllegalArgumentException("the position is negative: " + position);
    }
    Value passed = shown(call, Probe.Role.ARGUMENT, position);
    for (Address list : heap.objects(shown(call, Probe.Role.ARGUMENTS, 0))) {
      Property element = heap.read(list, solution.tables().keys().position(position));
      passed = domain.join(passed, element.value());
      if (mayEndBefore(list, position)) {
        passed = domain.join(passed, Value.UNDEFINED);
      }
    }
    boolean omitted = passed.isBottom() && !shown(call, Probe.Role.RECEIVER, 0).isBottom();
    return view.value(omitted ? Value.UNDEFINED : passed);
  }

  private boolean mayEndBefore(Address list, int position) {
    @Nullable List<Object> lengths =
        domain.constants(heap.read(list, Key.LENGTH).value().onlyNumbers());
    return lengths == null || lengths.stream().anyMatch(length -> (Double) length <= position);
  }

  public synchronized List<AbstractObject> objects(Value value) {
    return objects(heap.objects(value));
  }

  /** Those of the addresses that are objects or bindings. */
  List<AbstractObject> objects(Collection<Address> some) {
    List<AbstractObject> all = new ArrayList<>();
    for (Address address : some) {
      boolean isObject = address.kind() != null || address.sort() == Address.Sort.BINDING;
      if (isObject && !address.isSummary() && address.sort() != Address.Sort.ASSUMED_AWAY) {
        all.add(object(address));
      }
    }
    return Collections.unmodifiableList(all);
  }

  AbstractObject object(Address address) {
    return objects.computeIfAbsent(
        solution.tables().facts().folds().representative(address),
        representative -> new ReportedObject(this, representative));
  }

  public synchronized List<AbstractObject> roots() {
    return objects(addresses.stream().filter(Address::isPermanent).toList());
  }

  private List<Activation> activationsOf(Place function) {
    return activations.getOrDefault(function, List.of());
  }

  public Effects effects() {
    return new ReportedEffects(this, solution.tables().facts().activations());
  }

  /** With those of the program's functions that it calls, if {@code deep}. */
  public Effects effects(Place function, boolean deep) {
    return new ReportedEffects(
        this,
        ReportedEffects.reach(
            activationsOf(function),
            (caller, call) -> deep || !isOfWrittenFunction(call.callee())));
  }

  public synchronized AbstractValue received(Place function) {
    Value all = joined(activationsOf(function), footprint -> footprint.received);
    for (Activation activation : activationsOf(function)) {
      Address closure = activation.closure();
      all = closure == null ? all : domain.join(all, closure.value());
    }
    return view.value(all);
  }

  public synchronized AbstractValue returned(Place function) {
    return view.value(joined(activationsOf(function), footprint -> footprint.returned));
  }

  /** An engine hands a callee's exception to its caller unseen, so those are added here. */
  public synchronized AbstractValue thrown(Place function) {
    Set<Activation> throwers =
        ReportedEffects.reach(
            activationsOf(function),
            (caller, call) -> caller.body().control().handler(call.index()) < 0);
    return view.value(joined(throwers, footprint -> footprint.thrown));
  }

  private Value joined(Collection<Activation> some, Function<Footprint, Value> part) {
    Value all = Value.BOTTOM;
    for (Activation activation : some) {
      all = domain.join(all, part.apply(recording.footprint(activation)));
    }
    return all;
  }
}
