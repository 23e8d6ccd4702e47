package org.yoctocfa.analysis.internal.precision.closures;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Addresses;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.analysis.internal.semantics.code.FunctionBody;
import org.yoctocfa.syntax.internal.core.Variable;

/**
 * A call copies the free variables into its own context (Might, Smaragdakis and Van Horn,
 * "Resolving and exploiting the k-CFA paradox"). A variable that may be assigned later stays
 * shared, as a box.
 */
public final class Flat extends Linked {
  public Flat(Addresses addresses, State state) {
    super(addresses, state);
  }

  @Override
  public List<Address> cells(FunctionBody body, List<Address> captured, CallContext context) {
    List<Address> copies = new ArrayList<>(captured);
    for (int cell = 0; cell < copies.size(); cell++) {
      Variable variable = body.function().cells().all().get(cell);
      if (variable.isFixed()) {
        copies.set(cell, addresses.binding(variable, context, variable));
      }
    }
    return super.cells(body, copies, context);
  }

  @Override
  public void enter(Activation callee, Arguments arguments) {
    List<Address> captured = Objects.requireNonNull(callee.closure()).environment();
    for (int cell = 0; cell < captured.size(); cell++) {
      Address copy = callee.cells().get(cell);
      if (!copy.equals(captured.get(cell))) {
        Property content = state.read(captured.get(cell), Key.CONTENT);
        state.allocate(copy);
        state.write(copy, Key.CONTENT, content, true);
      }
    }
  }
}
