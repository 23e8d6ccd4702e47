package org.yoctocfa.analysis.internal.precision.closures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Domain;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.analysis.internal.semantics.code.FunctionBody;
import org.yoctocfa.analysis.internal.semantics.code.Ssa;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;

/**
 * The parameters that one call site binds are a record, and the store holds the set of a function's
 * records. A closure is made once for each record, so that it never mixes two.
 */
public final class Correlated extends Linked {
  private static final int NOT_A_PARAMETER = -1;

  private final Domain domain;

  /** What the records are bindings of. */
  private final Variable records;

  /** For each function, the parameter that each of its cells is a fixed copy of. */
  private final Map<FunctionBody, Map<Integer, Integer>> parameters = new IdentityHashMap<>();

  public Correlated(Addresses addresses, Domain domain, State state, Place place) {
    super(addresses, state);
    this.records = new Variable("records", place, false);
    this.domain = domain;
  }

  /** The set of records is the last cell. */
  @Override
  public List<Address> cells(FunctionBody body, List<Address> captured, CallContext context) {
    List<Address> cells = super.cells(body, captured, context);
    cells.add(addresses.binding(records, context, body));
    return cells;
  }

  private static Address records(Activation activation) {
    return activation.cells().get(activation.cells().size() - 1);
  }

  @Override
  public void enter(Activation callee, Arguments arguments) {
    Map<Integer, Integer> recorded = parametersOf(callee.body());
    if (recorded.isEmpty()) {
      return;
    }
    Site site = state.activation().body().at(state.index()).site();
    Address record = addresses.binding(records, callee.context(), List.of(callee.body(), site));
    Value fields = Value.BOTTOM;
    for (Map.Entry<Integer, Integer> parameter : recorded.entrySet()) {
      Address field = field(callee, parameter.getKey(), record);
      bind(field, domain.parameter(arguments.values(), parameter.getValue()));
      fields = domain.join(fields, field.value());
    }
    bind(record, fields);
    bind(records(callee), record.value());
  }

  private void bind(Address address, Value value) {
    state.allocate(address);
    state.write(address, Key.CONTENT, Property.of(value), false);
  }

  private Address field(Activation activation, int cell, Address record) {
    Variable variable = activation.function().cells().all().get(cell);
    return addresses.binding(variable, activation.context(), record);
  }

  @Override
  public List<List<Address>> capture(List<Integer> cells) {
    Activation activation = state.activation();
    Map<Integer, Integer> recorded = parametersOf(activation.body());
    List<List<Address>> linked = super.capture(cells);
    if (Collections.disjoint(recorded.keySet(), cells)) {
      return linked;
    }
    List<List<Address>> environments = new ArrayList<>();
    for (Address record : state.read(records(activation), Key.CONTENT).value().symbols().all()) {
      List<Address> environment = new ArrayList<>(linked.get(0));
      for (int i = 0; i < cells.size(); i++) {
        if (recorded.containsKey(cells.get(i))) {
          environment.set(i, field(activation, cells.get(i), record));
        }
      }
      environments.add(environment);
    }
    return environments;
  }

  private Map<Integer, Integer> parametersOf(FunctionBody body) {
    return parameters.computeIfAbsent(body, Correlated::findParameters);
  }

  private static Map<Integer, Integer> findParameters(FunctionBody body) {
    Map<Integer, Integer> found = new LinkedHashMap<>();
    for (int index = 0; index < body.function().code().size(); index++) {
      if (body.at(index) instanceof Instruction.Declare declare && body.ssa().isReachable(index)) {
        found.merge(
            declare.cell(),
            parameter(body, index, declare),
            (one, other) -> one.equals(other) ? one : NOT_A_PARAMETER);
      }
    }
    found.values().removeIf(parameter -> parameter == NOT_A_PARAMETER);
    return found;
  }

  private static int parameter(FunctionBody body, int index, Instruction.Declare declare) {
    if (!declare.variable().isFixed() || !(declare.value() instanceof Operand.Register register)) {
      return NOT_A_PARAMETER;
    }
    Ssa ssa = body.ssa();
    int definition = ssa.definition(ssa.root(ssa.read(index, register.index())));
    return definition >= 0
            && body.at(definition) instanceof Instruction.Input input
            && input.kind() == Instruction.Input.Kind.PARAMETER
        ? input.index()
        : NOT_A_PARAMETER;
  }
}
