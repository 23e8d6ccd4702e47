package org.yoctocfa.analysis.internal.precision;

import java.util.List;
import org.yoctocfa.analysis.internal.semantics.Initialization;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.analysis.internal.semantics.code.FunctionBody;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Instruction;

/** A key that a literal or a constructor sets before anything can look never reads as absent. */
public final class InitializedFields implements Initialization {
  private final State state;

  public InitializedFields(State state) {
    this.state = state;
  }

  @Override
  public List<String> of(List<String> found) {
    return found;
  }

  @Override
  public List<String> ofInstance(FunctionBody constructor) {
    FunctionBody running = state.activation().body();
    boolean isSuper =
        running.function().kind() == CoreFunction.Kind.DERIVED_CLASS
            && running.at(state.index()) instanceof Instruction.Construct construct
            && !construct.newTarget().equals(construct.callee());
    return isSuper ? constructor.fields().andThen(running.fields()) : constructor.fields().names();
  }
}
