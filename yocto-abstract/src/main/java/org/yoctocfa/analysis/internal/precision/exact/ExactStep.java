package org.yoctocfa.analysis.internal.precision.exact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Case;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Site;

/** What the transfer function sees during one exact step. It collects the step's outcomes. */
final class ExactStep implements State {
  /** One way in which a step ends. Each has a store of its own once the step is over. */
  static final class Outcome {
    static final int RETURN = -1;
    static final int THROW = -2;

    /** The next instruction, or a way out of the call. */
    final int to;

    /** The register that gets the value, or -1. */
    final int target;

    final Value value;
    ExactStore store;
    List<Value> narrowed = List.of();
    @Nullable ExactCall callee;

    Outcome(int to, int target, Value value, ExactStore store) {
      this.to = to;
      this.target = target;
      this.value = value;
      this.store = store;
    }
  }

  private final AnalysisTables tables;
  private final Map<Site, Value> computed;
  private final List<Outcome> outcomes = new ArrayList<>();

  // Both are set by begin().
  @SuppressWarnings("NullAway.Init")
  private ExactCall call;

  @SuppressWarnings("NullAway.Init")
  private Path path;

  ExactStep(AnalysisTables tables, Map<Site, Value> computed) {
    this.tables = tables;
    this.computed = computed;
  }

  void begin(ExactCall in, Path at) {
    call = in;
    path = at;
    outcomes.clear();
  }

  /** A cell that is declared again, in a loop, gets a binding of its own. */
  void renewCell() {
    if (call.control.code().get(path.index) instanceof Instruction.Declare declare
        && declare.cell() >= call.activation.function().cells().captured()
        && path.store.has(call.activation.cells().get(declare.cell()))) {
      call.activation.rebind(
          declare.cell(),
          tables.addresses().binding(declare.variable(), call.context, declare.site()));
    }
  }

  List<Outcome> end() {
    for (int i = 0; i + 1 < outcomes.size(); i++) {
      if (outcomes.get(i).store == outcomes.get(i + 1).store) {
        outcomes.get(i).store = outcomes.get(i).store.fork();
      }
    }
    return outcomes;
  }

  private Outcome add(int to, int target, Value value) {
    Outcome outcome = new Outcome(to, target, value, path.store);
    outcomes.add(outcome);
    return outcome;
  }

  /** An outcome keeps the store as it was when the outcome came. */
  private ExactStore writable() {
    if (!outcomes.isEmpty() && outcomes.get(outcomes.size() - 1).store == path.store) {
      path.store = path.store.fork();
    }
    return path.store;
  }

  @Override
  public Activation activation() {
    return call.activation;
  }

  @Override
  public CallContext context() {
    return call.context;
  }

  @Override
  public int index() {
    return path.index;
  }

  @Override
  public Value register(int register) {
    return path.registers[register];
  }

  @Override
  public Arguments arguments() {
    return call.arguments;
  }

  @Override
  public void proceed(Value result) {
    Instruction instruction = call.control.code().get(path.index);
    Operand.Register target = instruction.target();
    if (target != null && !call.activation.isBuiltIn()) {
      computed.merge(instruction.site(), result, tables.domain().widening()::apply);
    }
    add(
        instruction instanceof Instruction.Jump jump ? jump.to() : path.index + 1,
        target == null ? -1 : target.index(),
        result);
  }

  @Override
  public void branch(boolean outcome, List<Value> narrowed) {
    add(call.control.successors(path.index)[outcome ? 0 : 1], -1, Value.BOTTOM).narrowed = narrowed;
  }

  @Override
  public void leave(Value result) {
    add(Outcome.RETURN, -1, result);
  }

  @Override
  public void raise(Value exception) {
    int handler = call.control.handler(path.index);
    add(handler < 0 ? Outcome.THROW : handler, handler < 0 ? -1 : call.control.thrown(), exception);
  }

  @Override
  public boolean invoke(Activation callee, Arguments arguments, Resume resume) {
    add(0, -1, Value.BOTTOM).callee =
        new ExactCall(callee, callee.context(), arguments, call, resume);
    return true;
  }

  @Override
  public void allocate(Address address) {
    writable().allocate(address, false);
  }

  @Override
  public Property read(Address address, Key key) {
    return path.store.read(address, key);
  }

  @Override
  public void write(Address address, Key key, Property property, boolean certain) {
    writable().write(address, key, property, certain);
  }

  @Override
  public Collection<Key> keys(Address address) {
    return path.store.keys(address);
  }

  @Override
  public boolean isExact(Address address) {
    return path.store.isExact(address);
  }

  @Override
  public @Nullable List<Key> keysInOrder(Address address) {
    return path.store.keysInOrder(address);
  }

  @Override
  public void note(Case name, Value value) {
    call.notes(path.index).add(name, value, tables.domain().joining());
  }

  @Override
  public Map<Case, Value> notes(int index) {
    return call.notes(index).cases();
  }
}
