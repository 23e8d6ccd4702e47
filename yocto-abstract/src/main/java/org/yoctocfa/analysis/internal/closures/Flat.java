package org.yoctocfa.analysis.internal.closures;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.yoctocfa.analysis.internal.code.Body;
import org.yoctocfa.analysis.internal.transfer.Activation;
import org.yoctocfa.analysis.internal.transfer.Arguments;
import org.yoctocfa.analysis.internal.transfer.State;
import org.yoctocfa.analysis.internal.value.Address;
import org.yoctocfa.analysis.internal.value.Addresses;
import org.yoctocfa.analysis.internal.value.CallContext;
import org.yoctocfa.analysis.internal.value.Key;
import org.yoctocfa.analysis.internal.value.Property;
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
  public List<Address> cells(Body body, List<Address> captured, CallContext context) {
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
