package org.yoctocfa.analysis.internal.semantics.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.Case;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Labels;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Activation;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.ForwardingState;
import org.yoctocfa.analysis.internal.semantics.Parts;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.Rules;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;

/**
 * Makes labels travel. The transfer function moves values whole, and their labels with them. This
 * stands on both sides of it, and adds the labels of its operands to what it computes.
 */
public final class Labelling extends ForwardingState {
  private final LabelFacts facts;
  private final Holdings holdings;
  private final Propagation propagation;
  private final LabelledCalls calls;

  private Propagation.Flow flow = Propagation.Flow.NONE;

  /** The bits of the labels that the result in hand loses. */
  private int removed;

  public Labelling(AnalysisTables tables, State state, LabelFacts facts) {
    super(state);
    this.facts = facts;
    this.holdings = new Holdings(tables, state, facts.targets().ofClient(null));
    NativeFlows natives = new NativeFlows(holdings);
    this.propagation = new Propagation(tables, state, holdings, natives);
    this.calls = new LabelledCalls(tables, state, facts, holdings, propagation, natives);
  }

  public Parts around(Parts parts) {
    return parts.with((call, enter) -> calls.select(parts.sensitivity(), call, enter));
  }

  public Rules around(Rules inner) {
    return new Rules() {
      @Override
      public void step() {
        if (activation().id() == 0 && index() == 0) {
          labelHostValues();
        }
        Instruction instruction = instruction();
        calls.before(instruction);
        flow = propagation.before(instruction);
        inner.step();
        flow = Propagation.Flow.NONE;
      }

      @Override
      public void resume(Resume resume, Value returned) {
        // An engine may deliver a result in the middle of the step that makes the call.
        Propagation.Flow outer = flow;
        flow = new Propagation.Flow(resume.added(), Labels.NONE);
        removed = resume.removed();
        if (Propagation.is(instruction(), Primitive.CALL_ESCAPED)) {
          holdings.handOver(asResult(returned).labels());
        }
        inner.resume(resume, returned);
        removed = 0;
        flow = outer;
      }
    };
  }

  private void labelHostValues() {
    for (Map.Entry<HostNames.Member, LabelTargets.Target> entry : facts.targets().values()) {
      HostNames.Member member = entry.getKey();
      Value labelled = member.property().value().plus(entry.getValue().start(null));
      holdings.noteWrite(member.holder(), member.key());
      super.write(
          member.holder(), member.key(), Property.of(labelled, member.property().flags()), false);
    }
  }

  private Instruction instruction() {
    return activation().body().at(index());
  }

  private Value told(Value value) {
    return value.labels().isEmpty() || activation().isBuiltIn()
        ? value
        : value.withLabels(Wording.after(instruction(), activation().function(), value.labels()));
  }

  private Value asResult(Value value) {
    return value.withLabels(flow.toResult().union(value.labels()).without(removed));
  }

  @Override
  public void proceed(Value result) {
    super.proceed(told(asResult(result)));
  }

  /** The cases under keys are results too; those under methods are receivers. */
  @Override
  public void note(Case name, Value value) {
    super.note(
        name,
        name instanceof Key && !activation().body().isMethod(index()) ? asResult(value) : value);
  }

  @Override
  public void branch(boolean outcome, List<Value> narrowed) {
    List<Operand> tested = activation().body().control().operands(index());
    List<Value> kept = narrowed;
    for (int i = 0; i < narrowed.size(); i++) {
      Labels labels = propagation.value(tested.get(i)).labels();
      if (!labels.isEmpty()) {
        kept = kept == narrowed ? new ArrayList<>(narrowed) : kept;
        kept.set(i, narrowed.get(i).withLabels(labels));
      }
    }
    super.branch(outcome, kept);
  }

  @Override
  public void leave(Value result) {
    super.leave(told(result));
  }

  /** The message of an error that an instruction raises may quote its operands. */
  @Override
  public void raise(Value exception) {
    super.raise(
        instruction() instanceof Instruction.Throw
            ? told(exception)
            : exception.plus(flow.toResult().ofObjects()));
  }

  @Override
  public boolean invoke(Activation callee, Arguments arguments, Resume resume) {
    Address function = Objects.requireNonNull(callee.closure());
    return super.invoke(
        callee, arguments, calls.resume(function, arguments, resume, flow.toResult()));
  }

  /** What is inherited from a labelled object is read from it, and unknown code reads all. */
  @Override
  public Property read(Address address, Key key) {
    Property property = super.read(address, key);
    Labels labels = property.value().labels();
    if (labels.isEmpty()) {
      return property;
    } else if (key == Key.PROTOTYPE && instruction() instanceof Instruction.Get) {
      flow = new Propagation.Flow(flow.toResult().union(labels.spread()), flow.toWrites());
    } else if (Propagation.is(instruction(), Primitive.CHANGE_ESCAPED)) {
      holdings.handOver(labels);
    }
    return property;
  }

  @Override
  public void write(Address address, Key key, Property property, boolean certain) {
    holdings.noteWrite(address, key);
    Value value = key == Key.PROTOTYPE ? property.value() : property.value().plus(flow.toWrites());
    if (key == Key.LENGTH && certain && address.mayBeArray() && isChange(instruction())) {
      // The new length is computed from the old.
      value = value.plus(super.read(address, key).value().labels());
    }
    value = told(value);
    Value getters = property.getters().plus(flow.toWrites());
    boolean same = value == property.value() && getters == property.getters();
    super.write(
        address,
        key,
        same ? property : new Property(value, getters, property.setters(), property.flags()),
        certain);
  }

  private static boolean isChange(Instruction instruction) {
    return instruction instanceof Instruction.Put
        || (instruction instanceof Instruction.Operate operate
            && operate.primitive() != Primitive.CREATE);
  }
}
