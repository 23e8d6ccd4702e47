package org.yoctocfa.analysis.internal.semantics.labels;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Explanation;
import org.yoctocfa.analysis.Label;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Labels;
import org.yoctocfa.analysis.internal.domain.Sequence;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.AnalysisTables;
import org.yoctocfa.analysis.internal.semantics.Arguments;
import org.yoctocfa.analysis.internal.semantics.Invocation;
import org.yoctocfa.analysis.internal.semantics.Resume;
import org.yoctocfa.analysis.internal.semantics.Sensitivity;
import org.yoctocfa.analysis.internal.semantics.State;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;

/**
 * What calls do to labels: sources add them, sanitizers remove them, and watched calls see them.
 */
final class LabelledCalls {
  private final AnalysisTables tables;
  private final State state;
  private final LabelFacts facts;
  private final LabelTargets targets;
  private final Holdings holdings;
  private final Propagation propagation;
  private final NativeFlows natives;

  /** The program's calls of sources of the host, which also give what they pass to callbacks. */
  private final Map<Site, Labels> giving = new IdentityHashMap<>();

  LabelledCalls(
      AnalysisTables tables,
      State state,
      LabelFacts facts,
      Holdings holdings,
      Propagation propagation,
      NativeFlows natives) {
    this.tables = tables;
    this.state = state;
    this.facts = facts;
    this.targets = facts.targets();
    this.holdings = holdings;
    this.propagation = propagation;
    this.natives = natives;
  }

  private Instruction instruction() {
    return state.activation().body().at(state.index());
  }

  /** Watches a call by its text, whatever its callee is. A direct {@code eval} has no callee. */
  void before(Instruction instruction) {
    if (instruction instanceof Instruction.LoadCode load) {
      if (!state.activation().isBuiltIn() && load.operands().size() == 1) {
        watch(
            targets.of(tables.addresses().intrinsic("eval")),
            Sequence.of(propagation.values(load.operands())),
            state.origin());
      }
      return;
    }
    List<LabelTargets.Target> spelled = targets.spelled(instruction, state.activation().function());
    if (!spelled.isEmpty()) {
      List<Operand> operands = instruction.operands();
      List<Value> values = propagation.values(operands.subList(2, operands.size()));
      watch(
          spelled,
          isSpread(instruction) ? Sequence.repeating(values.get(0)) : Sequence.of(values),
          state.origin());
    }
  }

  private static boolean isSpread(Instruction instruction) {
    return (instruction instanceof Instruction.Call call && call.spread())
        || (instruction instanceof Instruction.Construct construct && construct.spread());
  }

  private void watch(List<LabelTargets.Target> candidates, Sequence values, @Nullable Site origin) {
    for (LabelTargets.Target target : candidates) {
      if (target.role() == LabelTargets.Role.WATCHES) {
        for (int i = 0; i < values.known().size(); i++) {
          facts.arrive(target, origin, state.activation(), i, holdings.deep(values.at(i)));
        }
        facts.arrive(
            target,
            origin,
            state.activation(),
            Label.Arrival.ANY_POSITION,
            holdings.deep(values.more()));
      }
    }
  }

  /** Sees a call before the choice of contexts, which takes its arguments apart. */
  void select(Sensitivity inner, Invocation call, BiConsumer<CallContext, Arguments> enter) {
    Arguments all = withImplied(call);
    if (!Propagation.is(instruction(), Primitive.CALL_ESCAPED)) {
      watch(targets.of(call.function()), all.values(), state.origin());
    } else if (!call.function().isPermanent() && !call.function().code().isBuiltIn()) {
      // No call in the text is more to blame for what unknown code does than another.
      watch(
          targets.of(call.function()),
          all.values(),
          new Site(call.function().code().header().place()));
    }
    Arguments passed = passed(call.function(), all);
    inner.select(
        passed == call.arguments() ? call : call.with(passed),
        (context, part) ->
            enter.accept(
                context,
                part == passed
                    ? part
                    : part.merge(passed, (own, whole) -> own.plus(whole.labels()))));
  }

  /** Adds the labels that the transfer function drops with a reference, or does not know of. */
  private Arguments withImplied(Invocation call) {
    Instruction instruction = instruction();
    Arguments arguments = call.arguments();
    Operand receiver =
        instruction instanceof Instruction.Call plain
            ? plain.receiver()
            : instruction instanceof Instruction.Get get
                ? get.object()
                : instruction instanceof Instruction.Put put ? put.object() : null;
    if (receiver != null) {
      arguments =
          arguments.withReceiver(
              arguments.receiver().plus(propagation.ofObjects(receiver).ofObjects()));
    }
    Labels added =
        isSpread(instruction) ? propagation.ofObjects(instruction.operands().get(2)) : Labels.NONE;
    if (!giving.isEmpty()
        && state.activation().isBuiltIn()
        && !call.function().isPermanent()
        && !call.function().code().isBuiltIn()) {
      added = added.union(giving.getOrDefault(state.origin(), Labels.NONE));
    }
    if (Propagation.is(instruction, Primitive.CALL_ESCAPED)) {
      added = fromUnknownCode(call.function());
      Labels ofReceiver = added.ofPrimitives().union(added.without(~holdings.ofClient.bits()));
      arguments =
          new Arguments(
              arguments.receiver().plus(ofReceiver),
              arguments.newTarget().plus(ofReceiver),
              arguments.values());
    }
    Labels more = added;
    return more.isEmpty()
        ? arguments
        : new Arguments(
            arguments.receiver(),
            arguments.newTarget(),
            arguments.values().merge(arguments.values(), (value, same) -> value.plus(more)));
  }

  private Labels fromUnknownCode(Address callee) {
    boolean isBuiltIn = callee.isPermanent() || callee.code().isBuiltIn();
    return targets
        .ofClient(isBuiltIn ? null : callee.code().header().place())
        .union(holdings.ofUnknownCode());
  }

  private Arguments passed(Address function, Arguments arguments) {
    Site origin = state.origin();
    if (origin == null
        || (state.activation().isBuiltIn() && function.isPermanent())
        || !hasLabels(arguments)) {
      return arguments;
    }
    String name = Wording.calleeName(function);
    return name == null
        ? arguments
        : arguments.merge(
            arguments,
            (value, same) ->
                value.withLabels(
                    value
                        .labels()
                        .then(origin.place(), Explanation.Kind.ARGUMENT, "is passed to " + name)));
  }

  private static boolean hasLabels(Arguments arguments) {
    boolean any =
        !arguments.receiver().labels().isEmpty() || !arguments.values().more().labels().isEmpty();
    for (Value value : arguments.values().known()) {
      any |= !value.labels().isEmpty();
    }
    return any;
  }

  private Labels ofOperands() {
    Labels labels = Labels.NONE;
    for (Value operand : propagation.values(instruction().operands())) {
      labels = labels.union(operand.labels()).union(holdings.ofDescriptions(operand));
    }
    return labels.spread();
  }

  /**
   * What is computed from a client's value that has lost a label does not get it back. That holds
   * where unknown code or a conversion works on no other objects than such values and built-ins.
   */
  private boolean keepsClean(Address function) {
    Instruction instruction = instruction();
    if (holdings.ofClient.isEmpty()
        || Propagation.is(instruction, Primitive.UNMODELLED)
        || !(function.isUnknown() || (function.isBuiltIn() && !Propagation.isCall(instruction)))) {
      return false;
    }
    List<Value> operands = propagation.values(instruction.operands());
    return operands.stream().anyMatch(Value::mayBeUnknown)
        && operands.stream()
            .allMatch(
                value ->
                    value.objects().filter(one -> !one.isUnknown() && !one.isBuiltIn()).isEmpty());
  }

  /** How to go on after a call whose result gets some labels from its instruction. */
  Resume resume(Address function, Arguments arguments, Resume inner, Labels fromInstruction) {
    Labels added = fromInstruction.union(natives.ofDecision(function, arguments));
    if (function.isUnknown()) {
      // What the operands hold escapes, and unknown code reads it in its turn.
      Labels given = ofOperands();
      holdings.handOver(given);
      added = added.union(given).union(holdings.ofUnknownCode());
    }
    int removed = keepsClean(function) ? holdings.ofClient.without(ofOperands().bits()).bits() : 0;
    Site origin = state.origin();
    List<LabelTargets.Target> spelled =
        targets.spelled(instruction(), state.activation().function());
    for (List<LabelTargets.Target> some : List.of(targets.of(function), spelled)) {
      for (LabelTargets.Target target : some) {
        if (target.role() == LabelTargets.Role.REMOVES) {
          removed |= Labels.maskOf(target.label());
        } else if (target.role() == LabelTargets.Role.ADDS) {
          Labels start = target.start(origin == null ? null : origin.place());
          added = start.union(added);
          if (function.isBuiltIn() && !state.activation().isBuiltIn()) {
            giving.merge(state.site(), start, Labels::union);
          }
        }
      }
    }
    return inner.relabelling(added, removed);
  }
}
