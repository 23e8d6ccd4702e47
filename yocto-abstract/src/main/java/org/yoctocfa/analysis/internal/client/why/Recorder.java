package org.yoctocfa.analysis.internal.client.why;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.ForwardingState;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.syntax.internal.core.Instruction;

/** Stands between the transfer function and an engine, and records where values go. */
public final class Recorder extends ForwardingState {
  private final Domain domain;
  private final Map<Activation, @Nullable Activity[]> activities = new HashMap<>();
  private final Map<Activation, List<Activity>> callers = new HashMap<>();
  private final Map<Address, Map<Key, Map<Activity, Value>>> writes = new HashMap<>();

  public Recorder(State engine, Domain domain) {
    super(engine);
    this.domain = domain;
  }

  Activity at(Activation activation, int index) {
    @Nullable Activity[] all =
        activities.computeIfAbsent(
            activation, unused -> new Activity[activation.function().code().size()]);
    Activity activity = all[index];
    if (activity == null) {
      activity = new Activity(activation, index);
      all[index] = activity;
    }
    return activity;
  }

  List<Activity> callersOf(Activation activation) {
    return callers.getOrDefault(activation, List.of());
  }

  /** By key, who has written what. */
  Map<Key, Map<Activity, Value>> writesTo(Address address) {
    return writes.getOrDefault(address, Map.of());
  }

  private Activity current() {
    return at(activation(), index());
  }

  @Override
  public void proceed(Value result) {
    current().result = domain.join(current().result, result);
    super.proceed(result);
  }

  @Override
  public void leave(Value result) {
    current().result = domain.join(current().result, result);
    super.leave(result);
  }

  @Override
  public void raise(Value exception) {
    current().raised = domain.join(current().raised, exception);
    super.raise(exception);
  }

  @Override
  public boolean invoke(Activation callee, Arguments arguments, Resume resume) {
    Activity caller = current();
    Arguments old = caller.callees.get(callee);
    caller.callees.put(callee, old == null ? arguments : old.merge(arguments, domain.joining()));
    if (old == null) {
      callers.computeIfAbsent(callee, unused -> new ArrayList<>()).add(caller);
    }
    return super.invoke(callee, arguments, resume);
  }

  @Override
  public Property read(Address address, Key key) {
    Property property = super.read(address, key);
    Instruction instruction = activation().body().at(index());
    // A lookup passes prototypes without taking them, and an assignment takes only setters.
    if (property.mayExist()
        && (key != Key.PROTOTYPE || instruction instanceof Instruction.Operate)
        && (property.mayBe(Property.ACCESSOR) || !(instruction instanceof Instruction.Put))) {
      current().reads.merge(new Activity.Cell(address, key), contents(property), domain::join);
    }
    return property;
  }

  @Override
  public void write(Address address, Key key, Property property, boolean certain) {
    writes
        .computeIfAbsent(address, unused -> new LinkedHashMap<>())
        .computeIfAbsent(key, unused -> new LinkedHashMap<>())
        .merge(current(), contents(property), domain::join);
    super.write(address, key, property, certain);
  }

  private Value contents(Property property) {
    return domain.join(domain.join(property.value(), property.getters()), property.setters());
  }
}
