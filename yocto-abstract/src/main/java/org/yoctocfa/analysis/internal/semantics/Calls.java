package org.yoctocfa.analysis.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.AddressSet;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Sequence;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.analysis.internal.semantics.code.Fields;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;

/** Calls and {@code new}: which activations run, with which arguments. */
public final class Calls {
  /** A callee that may be this many built-ins is too vague for each to get a copy. */
  private static final int MAX_COPIED_BUILT_INS = 8;

  /** From so many activations on, conversions and unknown functions get no more copies. */
  private static final int LARGE = 2000;

  private final InstructionStep step;
  private final State state;
  private final AnalysisTables tables;
  private final Lookup lookup;
  private final Activations activations;
  private boolean converting;

  Calls(InstructionStep step, Lookup lookup, Activations activations) {
    this.step = step;
    this.state = step.state;
    this.tables = step.tables;
    this.lookup = lookup;
    this.activations = activations;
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
    int get = step.body().partner(state.index());
    if (get < 0) {
      call(callees, arguments, Resume.RESULT);
      return;
    }
    // A method gets only those receivers that it was found in.
    Map<Object, Value> owners = state.notes(get);
    Value ofAny = owners.getOrDefault(Key.ANY_NAME, Value.BOTTOM);
    boolean vague = isVague(callees);
    for (Address callee : callees.objects().all()) {
      Value own =
          callee.isSummary()
              ? receiver.withoutNullish()
              : step.within(step.join(ofAny, owners.getOrDefault(callee, Value.BOTTOM)), receiver);
      if (!own.isBottom()) {
        call(callee, arguments.withReceiver(own), Resume.RESULT, vague);
      }
    }
  }

  /** Calls the functions among the callees, and ignores the rest. */
  void call(Value callees, Arguments arguments, Resume resume) {
    boolean vague = isVague(callees);
    for (Address callee : callees.objects().all()) {
      if (callee.isCallable()) {
        call(callee, arguments, resume, vague);
      }
    }
  }

  void callShared(Address builtIn, Arguments arguments) {
    enter(builtIn, arguments, Resume.RESULT, true);
  }

  /** Lets the library finish an operator, whose result is a primitive. */
  void convert(String name, Value... operands) {
    converting = true;
    slowPath(name, operands);
    converting = false;
  }

  /** Sums keep their copies: shared, they would make strings of every operand with every other. */
  private boolean isShareable(Address function, boolean converts) {
    return function.isUnknown() || (converts && function != tables.addresses.intrinsic("slowAdd"));
  }

  private boolean isLarge() {
    return tables.facts.activations().size() > LARGE;
  }

  /** Lets the library finish the instruction. */
  void slowPath(String name, Value... operands) {
    boolean vague = false;
    for (Value operand : operands) {
      vague |= operand.mayBeUnknown();
    }
    Arguments arguments = Arguments.of(Value.UNDEFINED, operands);
    enter(tables.addresses.intrinsic(name), arguments, Resume.RESULT, vague);
  }

  private void call(Address function, Arguments arguments, Resume resume, boolean vague) {
    if (function.code().kind().needsNew()) {
      step.fail(Fault.OTHER_TYPE_ERROR, Value.BOTTOM);
    } else {
      enter(function, arguments, resume, vague);
    }
  }

  /** All calls of a summary meet in one activation, which makes them of each member. */
  void dispatch(Address summary) {
    Arguments all = state.arguments();
    Arguments called = new Arguments(all.receiver(), Value.UNDEFINED, all.values());
    for (Address member : state.members(summary)) {
      if (!member.isCallable()) {
        continue;
      }
      if (all.newTarget().mayBeUndefined()) {
        call(member, called, Resume.RESULT, true);
      }
      if (all.newTarget().hasObjects() && member.isConstructor()) {
        construct(member, member.value(), all.values(), Resume.RESULT, true);
      }
    }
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
    boolean vague = isVague(callees);
    for (Address callee : callees.objects().all()) {
      if (!callee.isCallable()) {
        continue;
      } else if (callee.isSummary() && newTarget == null) {
        enter(callee, new Arguments(Value.BOTTOM, callee.value(), values), resume, true);
        continue;
      }
      for (Address function : callee.isSummary() ? state.members(callee) : List.of(callee)) {
        if (function.isCallable() && function.isConstructor()) {
          Value target = newTarget == null ? function.value() : newTarget.onlyObjects();
          construct(function, target, values, resume, vague);
        }
      }
    }
  }

  private void construct(
      Address function, Value newTarget, Sequence values, Resume resume, boolean vague) {
    if (function.code().kind().allocatesThis()) {
      Address instance = instance(function.code(), newTarget, vague);
      Resume onward = resume == Resume.RESULT ? Resume.constructing(instance) : resume;
      enter(function, new Arguments(instance.value(), newTarget, values), onward, vague);
    } else {
      enter(function, new Arguments(Value.UNDEFINED, newTarget, values), resume, vague);
    }
  }

  private Address instance(CoreFunction constructor, Value newTarget, boolean merged) {
    boolean isSuper =
        step.body().function().kind() == CoreFunction.Kind.DERIVED_CLASS
            && step.body().at(state.index()) instanceof Instruction.Construct construct
            && !construct.newTarget().equals(construct.callee());
    Value prototypes = Value.BOTTOM;
    for (Address target : newTarget.objects().all()) {
      Property found = lookup.own(target, tables.keys.named("prototype"));
      prototypes = step.join(prototypes, found.value().onlyObjects());
      if (found.value().hasPrimitives() || found.mayBe(Property.MISSING | Property.ACCESSOR)) {
        prototypes = step.join(prototypes, step.intrinsic("Object.prototype"));
      }
    }
    Fields own = activations.body(constructor).fields();
    List<String> fields = isSuper && !merged ? own.andThen(step.body().fields()) : own.names();
    Address instance =
        merged
            ? tables.addresses.instanceAnywhere(constructor, fields)
            : tables.addresses.instance(step.site(), state.context(), constructor, fields);
    state.allocate(instance);
    state.write(instance, Key.PROTOTYPE, Property.of(prototypes), true);
    return instance;
  }

  private static boolean isVague(Value callees) {
    int builtIns = 0;
    for (Address callee : callees.objects().all()) {
      builtIns += callee.isUnique() && callee.isCallable() ? 1 : 0;
    }
    return builtIns > MAX_COPIED_BUILT_INS || callees.objects().hasSummary();
  }

  private static boolean isTop(Arguments arguments) {
    for (Value value : arguments.all()) {
      if (value.objects().isTop()) {
        return true;
      }
    }
    return false;
  }

  /** Fails on what cannot be called or constructed, and gives the rest. */
  private Value callable(Value callee, boolean constructing) {
    AddressSet functions =
        callee
            .objects()
            .filter(f -> f.isCallable() && (!constructing || f.isSummary() || f.isConstructor()));
    Value rest = callee.withObjects(callee.objects().without(functions));
    if (!rest.isBottom() || (constructing ? functions.hasSummary() : functions.isTop())) {
      step.fail(Fault.NOT_A_FUNCTION, callee.mayBeUnknown() ? callee : rest);
    }
    if (!functions.isEmpty()) {
      step.pass();
    }
    return Value.ofObjects(functions);
  }

  private void enter(Address function, Arguments arguments, Resume resume, boolean vague) {
    Activation caller = state.activation();
    CoreFunction code = function.code();
    Value receiver = arguments.receiver();
    if (code.isBuiltIn()) {
      boolean converts = converting || caller.converts;
      boolean shared = vague || isTop(arguments) || (isLarge() && isShareable(function, converts));
      CallContext context =
          shared
              ? CallContext.SHARED
              : tables.contexts.forBuiltIn(caller, state.context(), step.site());
      Activation callee = activations.of(function, context);
      callee.converts |= converts;
      invoke(callee, arguments, resume);
    } else if (tables.contexts.splitsReceivers() && receiver.hasObjects()) {
      for (Address object : receiver.objects().all()) {
        enterUser(function, arguments.withReceiver(object.value()), resume);
      }
      if (receiver.hasPrimitives()) {
        enterUser(function, arguments.withReceiver(receiver.onlyPrimitives()), resume);
      }
    } else {
      enterUser(function, arguments, resume);
    }
  }

  private void enterUser(Address function, Arguments arguments, Resume resume) {
    CallContext context =
        tables.contexts.forUser(
            state.activation(), state.context(), step.site(), function.code(), arguments);
    invoke(activations.of(function, context), arguments, resume);
  }

  private void invoke(Activation callee, Arguments arguments, Resume resume) {
    activations.environments().enter(callee, arguments);
    if (state.invoke(callee, arguments, resume)) {
      state.activation().calls.add(new Activation.Call(state.index(), state.context(), callee));
    }
  }

  private Sequence sequence(List<Operand> arguments, boolean spread) {
    if (!spread) {
      return Sequence.of(step.values(arguments));
    }
    Sequence all = null;
    for (Address array : step.value(arguments.get(0)).objects().all()) {
      Sequence elements = elements(array);
      all = all == null ? elements : all.merge(elements, tables.domain.joining());
    }
    return all == null ? Sequence.of(List.of()) : all;
  }

  /** Of an array without holes. */
  private Sequence elements(Address array) {
    List<Object> lengths =
        tables.domain.constants(lookup.own(array, Key.LENGTH).value().onlyNumbers());
    int length = lengths != null && lengths.size() == 1 ? ((Double) lengths.get(0)).intValue() : -1;
    boolean exact = length >= 0 && length <= Sequence.MAX_KNOWN;
    int known = exact ? length : 0;
    Value more = exact ? Value.BOTTOM : lookup.own(array, Key.ANY_INDEX.unlisted()).value();
    for (Key key : exact ? List.<Key>of() : state.keys(array)) {
      long index = key.sort() == Key.Sort.INDEX ? Primitives.arrayIndex(key.name()) : -1;
      if (index >= Sequence.MAX_KNOWN) {
        more = step.join(more, lookup.own(array, key).value());
      } else {
        known = Math.max(known, (int) index + 1);
      }
    }
    List<Value> values = new ArrayList<>(known);
    for (int i = 0; i < known; i++) {
      values.add(lookup.own(array, tables.keys.position(i)).value());
    }
    return new Sequence(values, exact ? length : 0, more);
  }
}
