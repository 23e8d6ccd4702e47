package org.yoctocfa.analysis.internal.closures;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.analysis.internal.code.Body;
import org.yoctocfa.analysis.internal.transfer.Activation;
import org.yoctocfa.analysis.internal.transfer.Arguments;
import org.yoctocfa.analysis.internal.transfer.Environments;
import org.yoctocfa.analysis.internal.transfer.State;
import org.yoctocfa.analysis.internal.value.Address;
import org.yoctocfa.analysis.internal.value.Addresses;
import org.yoctocfa.analysis.internal.value.CallContext;
import org.yoctocfa.syntax.internal.core.Variable;

/** A closure points to the bindings that it was made among. */
public class Linked implements Environments {
  final Addresses addresses;
  final State state;

  public Linked(Addresses addresses, State state) {
    this.addresses = addresses;
    this.state = state;
  }

  @Override
  public List<Address> cells(Body body, List<Address> captured, CallContext context) {
    List<Variable> variables = body.function().cells().all();
    List<Address> cells = new ArrayList<>(captured);
    for (Variable own : variables.subList(captured.size(), variables.size())) {
      cells.add(addresses.binding(own, context, own));
    }
    return cells;
  }

  @Override
  public void enter(Activation callee, Arguments arguments) {}

  @Override
  public List<List<Address>> capture(List<Integer> cells) {
    List<Address> environment = new ArrayList<>(cells.size());
    for (int cell : cells) {
      environment.add(state.activation().cells().get(cell));
    }
    return List.of(environment);
  }
}
