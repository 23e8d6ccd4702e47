package org.yoctocfa.analysis.internal.precision.closures;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Environments;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.analysis.internal.semantics.code.FunctionBody;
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
  public List<Address> cells(FunctionBody body, List<Address> captured, CallContext context) {
    List<Variable> variables = body.function().cells().all();
    List<Address> cells = new ArrayList<>(captured);
    for (Variable own : variables.subList(captured.size(), variables.size())) {
      cells.add(
          own.isStatic() ? addresses.staticBinding(own) : addresses.binding(own, context, own));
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
