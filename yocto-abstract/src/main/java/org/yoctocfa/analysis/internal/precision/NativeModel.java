package org.yoctocfa.analysis.internal.precision;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.Rules;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;

/**
 * Gives some natives a better meaning than their declared results, and leaves the rest to the
 * rules.
 */
public abstract class NativeModel implements Rules {
  protected final State state;
  protected final AnalysisTables tables;
  private final Rules inner;

  protected NativeModel(Rules inner, State state, AnalysisTables tables) {
    this.inner = inner;
    this.state = state;
    this.tables = tables;
  }

  /** Null if no more is known than the native declares. */
  protected abstract @Nullable Value apply(Instruction.Native call);

  @Override
  public final void step() {
    Value result =
        state.activation().body().at(state.index()) instanceof Instruction.Native call
            ? apply(call)
            : null;
    if (result == null) {
      inner.step();
      return;
    }

    if (!result.isBottom()) {
      state.proceed(result);
    }
  }

  @Override
  public final void resume(Resume resume, Value returned) {
    inner.resume(resume, returned);
  }

  protected final Value operand(Instruction.Native call, int position) {
    Operand operand = call.operands().get(position);
    if (operand instanceof Operand.Register register) {
      return state.register(register.index());
    }
    return operand instanceof Operand.Constant constant
        ? tables.domain().literal(constant.value())
        : tables.addresses().intrinsic(((Operand.Intrinsic) operand).name()).value();
  }

  /** The one primitive that a value is, if it is just one. */
  protected final @Nullable Object constant(Value value) {
    List<Object> all = value.hasAddresses() ? null : tables.domain().constants(value);
    return all != null && all.size() == 1 ? all.get(0) : null;
  }

  /** The one object that a value is, if the store has it as it is at this moment. */
  protected final @Nullable Address exact(Value value) {
    Address[] all = value.objects().all();
    return all.length == 1 && !value.hasPrimitives() && state.isExact(all[0]) ? all[0] : null;
  }

  /** Whether unknown code may have had it, and applied any built-in to it. */
  protected final boolean mayHaveEscaped(Address object) {
    return state.read(object, Key.CLOSED).value().mayBeUnknown();
  }
}
