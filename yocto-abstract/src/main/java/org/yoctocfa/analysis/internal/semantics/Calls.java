package org.yoctocfa.analysis.internal.semantics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Sequence;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.Invocation.Purpose;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;

/** Calls and {@code new}: which activations run, with which arguments. */
public final class Calls {
  final Unknowns unknowns;
  private final InstructionStep step;
  private final State state;
  private final AnalysisTables tables;
  private final Lookup lookup;
  private final Activations activations;
  final Overflows overflows;

  Calls(InstructionStep step, Lookup lookup, Activations activations) {
    this.step = step;
    this.state = step.state;
    this.tables = step.tables;
    this.lookup = lookup;
    this.activations = activations;
    this.overflows = new Overflows(step);
    this.unknowns = new Unknowns(step, lookup, this);
  }

  /** Whether an instruction is a call or {@code new} of the user's text. */
  public static boolean isWritten(Instruction instruction) {
    return (instruction instanceof Instruction.Call call && call.written())
        || (instruction instanceof Instruction.Construct construct && construct.written());
  }

  void call(Instruction.Call call) {
    Value callees = callable(step.value(call.callee()), false);
    Value receiver = step.value(call.receiver());
    Arguments arguments =
        new Arguments(receiver, Value.UNDEFINED, sequence(call.arguments(), call.spread()));
    Purpose purpose = call.job() ? Purpose.JOB : Purpose.ORDINARY;
    for (Address callee : callees.objects().all()) {
      Value own = step.parts().receivers().of(callee, receiver);
      if (!own.isBottom()) {
        call(new Invocation(callee, arguments.withReceiver(own), callees, purpose), Resume.RESULT);
      }
    }
  }

  /** Calls the functions among the callees, and ignores the rest. */
  void call(Value callees, Arguments arguments, Resume resume) {
    for (Address callee : callees.objects().all()) {
      if (callee.isCallable()) {
        call(new Invocation(callee, arguments, callees, Purpose.ORDINARY), resume);
      }
    }
  }

  /** The standard's [[Call]]. */
  public void call(Invocation call, Resume resume) {
    if (call.function().code().kind().needsNew()) {
      step.fail(Fault.OTHER_TYPE_ERROR, Value.BOTTOM);
    } else {
      enter(call, resume);
    }
  }

  /** Lets the library finish an operator, whose result is a primitive. */
  void convert(String name, Value... operands) {
    callLibrary(name, Purpose.CONVERSION, operands);
  }

  /** Lets the library finish the instruction. */
  void slowPath(String name, Value... operands) {
    callLibrary(name, Purpose.ORDINARY, operands);
  }

  /** As {@link #slowPath}, for a result that needs more than to be given. */
  void slowPath(String name, Resume resume, Value... operands) {
    callLibrary(name, Purpose.ORDINARY, Sequence.of(List.of(operands)), resume);
  }

  private void callLibrary(String name, Purpose purpose, Value... operands) {
    callLibrary(name, purpose, Sequence.of(List.of(operands)), Resume.RESULT);
  }

  private void callLibrary(String name, Purpose purpose, Sequence operands, Resume resume) {
    Address function = tables.addresses.intrinsic(name);
    Arguments arguments = new Arguments(Value.UNDEFINED, Value.UNDEFINED, operands);
    enter(new Invocation(function, arguments, function.value(), purpose), resume);
  }

  void construct(Instruction.Construct construct) {
    Value callees = callable(step.value(construct.callee()), true);
    boolean ownTarget = construct.newTarget().equals(construct.callee());
    Value newTarget = ownTarget ? null : step.value(construct.newTarget());
    construct(
        callees, newTarget, sequence(construct.arguments(), construct.spread()), Resume.RESULT);
  }

  /** Constructs the constructors among the callees; without a new target, each is its own. */
  void construct(Value callees, @Nullable Value newTarget, Sequence values, Resume resume) {
    Purpose purpose = newTarget == null ? Purpose.ORDINARY : Purpose.DELEGATION;
    for (Address callee : callees.objects().all()) {
      if (callee.isCallable() && callee.isConstructor()) {
        Value target = newTarget == null ? callee.value() : newTarget.onlyObjects();
        construct(
            new Invocation(
                callee, new Arguments(Value.UNDEFINED, target, values), callees, purpose),
            resume);
      }
    }
  }

  /** The standard's [[Construct]]. */
  public void construct(Invocation call, Resume resume) {
    CoreFunction constructor = call.function().code();
    if (!constructor.kind().allocatesThis()) {
      enter(call, call.function().isUnknown() ? Resume.constructing(call.function()) : resume);
      return;
    }
    Value targets = call.arguments().newTarget();
    Sequence values = call.arguments().values();
    Value indirect = Value.ofObjects(targets.objects().filter(this::mayLackPrototype));
    if (indirect.hasObjects()) {
      Sequence operands = values.after(call.function().value(), indirect);
      callLibrary("slowConstruct", Purpose.ORDINARY, operands, resume);
    }
    Value direct = Value.ofObjects(targets.objects().filter(target -> !target.isProxy()));
    if (direct.hasObjects()) {
      Address instance = instance(constructor, direct);
      enter(
          call.with(new Arguments(instance.value(), realTargets(direct), values)),
          resume == Resume.RESULT ? Resume.constructing(instance) : resume);
    }
  }

  /** The program's own constructors cannot lose their {@code prototype}, but the library's can. */
  private boolean mayLackPrototype(Address target) {
    return target.isProxy()
        || (target.isCallable()
            && !target.hasSyntheticCode()
            && target.code().isBuiltIn()
            && lookup
                .own(target, tables.keys.named("prototype"))
                .mayBe(Property.MISSING | Property.ACCESSOR));
  }

  /** Each of the stand-ins that {@code slowConstruct} passes gives way to what it stands for. */
  private Value realTargets(Value targets) {
    Value real = Value.ofObjects(targets.objects().filter(Address::isCallable));
    for (Address target : targets.objects().all()) {
      if (!target.isCallable() || target.isOfAnyKind()) {
        real =
            step.join(
                real, state.read(target, tables.keys.slot("newTarget")).value().onlyObjects());
      }
    }
    return real;
  }

  private Address instance(CoreFunction constructor, Value newTarget) {
    Value prototypes = Value.BOTTOM;
    for (Address target : newTarget.objects().all()) {
      Property found = lookup.own(target, tables.keys.named("prototype"));
      prototypes = step.join(prototypes, found.value().onlyObjects());
      if (found.value().hasPrimitives() || found.mayBe(Property.MISSING | Property.ACCESSOR)) {
        prototypes = step.join(prototypes, step.intrinsic("Object.prototype"));
      }
    }
    List<String> fields = step.parts().initialization().ofInstance(activations.body(constructor));
    Address instance =
        tables.addresses.instance(step.site(), step.heapContext(), constructor, fields);
    state.allocate(instance);
    state.write(instance, Key.PROTOTYPE, Property.of(prototypes), true);
    return instance;
  }

  /** Fails on what cannot be called or constructed, and gives the rest. */
  private Value callable(Value callee, boolean constructing) {
    AddressSet functions =
        callee.objects().filter(f -> f.isCallable() && (!constructing || f.isConstructor()));
    Value rest = callee.withObjects(callee.objects().without(functions));
    boolean mayFail = !rest.isBottom();
    for (Address function : functions.all()) {
      mayFail |= constructing ? function.mayRefuseNew() : function.isOfAnyKind();
    }
    if (mayFail) {
      step.fail(Fault.NOT_A_FUNCTION, callee.mayBeUnknown() ? callee : rest);
    }
    if (!functions.isEmpty()) {
      step.pass();
    }
    return Value.ofObjects(functions);
  }

  /** Starts a function on arguments that are ready. */
  void enter(Invocation call, Resume resume) {
    if (call.function().isUnknown()) {
      // What is passed escapes here, so that all calls can share one activation and lose nothing.
      call.arguments().all().forEach(unknowns::escape);
      invoke(
          activations.of(call.function(), CallContext.SHARED),
          Arguments.of(Value.UNDEFINED),
          resume);
      return;
    }
    step.parts()
        .sensitivity()
        .select(
            call,
            (context, arguments) ->
                invoke(activations.of(call.function(), context), arguments, resume));
  }

  private void invoke(Activation callee, Arguments arguments, Resume resume) {
    step.parts().environments().enter(callee, arguments);
    boolean isNew = state.invoke(callee, arguments, resume);
    if (isNew) {
      state.activation().calls.add(new Activation.Call(state.index(), state.context(), callee));
    }
    overflows.afterCall(callee, isNew);
  }

  private Sequence sequence(List<Operand> arguments, boolean spread) {
    if (!spread) {
      return Sequence.of(step.values(arguments));
    }
    Sequence all = null;
    for (Address array : step.value(arguments.get(0)).objects().all()) {
      Sequence elements = lookup.elements(array);
      all = all == null ? elements : tables.domain.join(all, elements);
    }
    return all == null ? Sequence.of(List.of()) : all;
  }
}
