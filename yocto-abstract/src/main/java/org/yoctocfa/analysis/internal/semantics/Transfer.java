package org.yoctocfa.analysis.internal.semantics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yoctocfa.analysis.internal.domain.AbstractOperators;
import org.yoctocfa.analysis.internal.domain.Address;
import org.yoctocfa.analysis.internal.domain.CallContext;
import org.yoctocfa.analysis.internal.domain.Key;
import org.yoctocfa.analysis.internal.domain.Property;
import org.yoctocfa.analysis.internal.domain.Sequence;
import org.yoctocfa.analysis.internal.domain.Value;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.core.Variable;

/** The transfer function: one rule for each instruction. It knows no engine, policy or lattice. */
public final class Transfer implements Rules, Instruction.Visitor {
  private final AnalysisTables tables;
  private final State state;
  private final InstructionStep step;
  private final Environments environments;
  private final Activations activations;
  private final Calls calls;
  private final Reads reads;
  private final Writes writes;
  private final Allocations allocations;
  private final Reflection reflection;
  private final ExactReflection exactReflection;
  private final NativeCalls natives;
  private final Unknowns unknowns;
  private final Branches branches;
  private final Map<String, Variable> globals = new HashMap<>();

  public Transfer(AnalysisTables tables, State state, Parts parts) {
    this.tables = tables;
    this.state = state;
    this.environments = parts.environments();
    this.step = new InstructionStep(tables, state, parts);
    Lookup lookup = new Lookup(step);
    this.activations = new Activations(tables.facts, environments);
    this.calls = new Calls(step, lookup, activations);
    this.reads = new Reads(step, lookup, calls);
    this.writes = new Writes(step, lookup, calls);
    this.allocations = new Allocations(step, lookup);
    this.reflection = new Reflection(step, lookup, calls, reads, writes, allocations);
    this.natives = new NativeCalls(step, allocations);
    this.unknowns = calls.unknowns;
    this.branches = new Branches(step, reads);
    this.exactReflection = new ExactReflection(step, lookup, allocations, writes.packing);
  }

  /** The activation of the program itself. */
  public Activation start() {
    for (Instruction instruction : tables.program.main().code()) {
      if (instruction instanceof Instruction.DeclareGlobal declare) {
        globals.put(declare.variable().name(), declare.variable());
        tables.addresses.willDeclareGlobal(declare.variable().name());
      }
    }
    return activations.add(null, tables.program.main(), CallContext.INITIAL);
  }

  public Calls calls() {
    return calls;
  }

  @Override
  public void step() {
    state.activation().body().at(state.index()).accept(this);
  }

  @Override
  public void resume(Resume resume, Value returned) {
    switch (resume.kind()) {
      case RESULT -> step.finish(returned);
      case CONSTRUCTED -> {
        Value instance =
            returned.hasPrimitives() ? ((Address) resume.detail()).value() : Value.BOTTOM;
        step.finish(step.join(returned.onlyObjects(), instance));
      }
      case NOTED -> {
        state.note(resume.detail(), returned);
        step.finish(returned);
      }
      case ESCAPES -> {
        unknowns.escape(returned);
        step.finish();
      }
      case ANSWERED -> step.finish(unknowns.answer());
    }
  }

  private Value assign(Instruction instruction, Operand source) {
    Value value = step.value(source);
    Variable variable = instruction.assigned();
    if (variable != null && !state.activation().isBuiltIn()) {
      tables.facts.assign(variable, state.context(), value);
    }
    return value;
  }

  private Address cell(int index) {
    return state.activation().cells().get(index);
  }

  @Override
  public void visit(Instruction.Move move) {
    step.finish(assign(move, move.source()));
  }

  @Override
  public void visit(Instruction.Input input) {
    Arguments arguments = state.arguments();
    Sequence values = arguments.values();
    step.finish(
        switch (input.kind()) {
          case PARAMETER -> tables.domain.parameter(values, input.index());
          case REST -> allocations.array(values.from(input.index()));
          case COUNT -> tables.domain.lengthOf(values);
          case ARGUMENTS -> allocations.arguments(values, input.index());
          case THIS -> step.isStrict() ? arguments.receiver() : sloppyThis(arguments.receiver());
          case NEW_TARGET -> arguments.newTarget();
          case CALLEE -> allocations.runningFunction();
        });
  }

  private Value sloppyThis(Value receiver) {
    Value global = receiver.mayBeNullish() ? tables.addresses.global().value() : Value.BOTTOM;
    return step.join(allocations.toObject(receiver), global);
  }

  @Override
  public void visit(Instruction.Declare declare) {
    Operand value = declare.value();
    Property content = value == null ? Property.ABSENT : Property.of(assign(declare, value));
    boolean fresh = !declare.variable().isStatic();
    if (fresh) {
      state.allocate(cell(declare.cell()));
    }
    state.write(cell(declare.cell()), Key.CONTENT, content, fresh);
    step.finish();
  }

  @Override
  public void visit(Instruction.Load load) {
    Property content = state.read(cell(load.cell()), Key.CONTENT);
    if (load.checked() && content.mayBe(Property.MISSING)) {
      step.fail(Fault.UNINITIALIZED_VARIABLE, Value.BOTTOM);
    }
    if (content.mayExist()) {
      step.pass();
    }
    step.finish(content.value());
  }

  @Override
  public void visit(Instruction.Store store) {
    state.write(cell(store.cell()), Key.CONTENT, Property.of(assign(store, store.value())), true);
    step.finish();
  }

  @Override
  public void visit(Instruction.DeclareGlobal declare) {
    Address global = tables.addresses.global();
    Key key = tables.keys.named(declare.variable().name());
    Operand given = declare.value();
    Property old = state.read(global, key);
    if (given != null || (old.mayBe(Property.DEFINITELY_INITIALIZED) && !declare.initialized())) {
      Value value = given == null ? Value.UNDEFINED : assign(declare, given);
      state.write(global, key, Property.of(value, Property.ENUMERABLE | Property.LOCKED), true);
    }
    step.finish();
  }

  @Override
  public void visit(Instruction.LoadGlobal load) {
    reads.global(load, globals.get(load.name()));
  }

  @Override
  public void visit(Instruction.StoreGlobal store) {
    assign(store, store.value());
    writes.putGlobal(store);
  }

  @Override
  public void visit(Instruction.Unary unary) {
    Value operand = step.value(unary.operand());
    String slowPath = unary.operator().slowPath();
    boolean toKey = unary.operator() == UnaryOperator.TO_KEY;
    if (slowPath != null && (toKey ? operand.hasObjects() : operand.hasAddresses())) {
      Value slow = toKey ? operand.onlyObjects() : operand.onlyAddresses();
      calls.convert(slowPath, slow);
    }
    if (unary.operator() == UnaryOperator.TO_NUMBER && operand.mayBeBigInt()) {
      step.fail(Fault.OTHER_TYPE_ERROR, Value.BOTTOM);
    }
    step.finish(tables.operators.unary(unary.operator(), operand));
  }

  @Override
  public void visit(Instruction.Binary binary) {
    BinaryOperator operator = binary.operator();
    Value left = step.value(binary.left());
    Value right = step.value(binary.right());
    Value fast =
        switch (operator) {
          case IN -> reads.has(right, binary.left(), false);
          case INSTANCEOF -> right.hasObjects() ? reads.instanceOf(left, right) : null;
          default -> tables.operators.binary(operator, left, right);
        };
    boolean slow =
        switch (operator) {
          case IN -> left.hasObjects() || right.hasPrimitives();
          case INSTANCEOF -> fast == null || right.hasPrimitives();
          case LOOSE_EQUAL -> mayConvert(left, right) || mayConvert(right, left);
          default -> left.hasAddresses() || right.hasAddresses();
        };
    String slowPath = operator.slowPath();
    if (slow && slowPath != null) {
      Value rest =
          operator == BinaryOperator.INSTANCEOF && fast != null ? right.onlyPrimitives() : right;
      calls.convert(slowPath, left, rest);
    }
    for (Fault fault : AbstractOperators.faults(operator, left, right)) {
      step.fail(fault, Value.BOTTOM);
    }
    step.finish(fast == null ? Value.BOTTOM : fast);
  }

  private static boolean mayConvert(Value object, Value primitive) {
    return object.hasObjects() && primitive.withoutNullish().hasPrimitives();
  }

  @Override
  public void visit(Instruction.NewObject object) {
    Value prototype = step.value(object.prototype());
    step.finish(
        allocations
            .object(
                object.kind(), prototype, step.parts().initialization().of(object.initialized()))
            .value());
  }

  @Override
  public void visit(Instruction.NewArray array) {
    step.finish(allocations.array(Sequence.of(step.values(array.operands()))));
  }

  @Override
  public void visit(Instruction.NewClosure closure) {
    step.finish(closures(closure));
  }

  @Override
  public void visit(Instruction.LoadCode load) {
    CodeLoading.Found found = CodeLoading.find(step, load);
    Value closures = found.incomplete() ? Value.UNDEFINED : Value.BOTTOM;
    for (Instruction.NewClosure closure : found.closures()) {
      closures = step.join(closures, closures(closure));
    }
    step.finish(closures);
  }

  private Value closures(Instruction.NewClosure closure) {
    Value closures = Value.BOTTOM;
    for (List<Address> environment : environments.capture(closure.captures())) {
      closures = step.join(closures, allocations.closure(closure, environment));
    }
    return closures;
  }

  @Override
  public void visit(Instruction.Get get) {
    reads.get(get);
  }

  @Override
  public void visit(Instruction.Put put) {
    writes.put(put);
  }

  @Override
  public void visit(Instruction.Delete delete) {
    writes.delete(delete);
  }

  @Override
  public void visit(Instruction.Call call) {
    calls.call(call);
  }

  @Override
  public void visit(Instruction.Construct construct) {
    calls.construct(construct);
  }

  @Override
  public void visit(Instruction.Operate operate) {
    List<Operand> operands = operate.operands();
    switch (operate.primitive()) {
      case UNMODELLED -> unknowns.use(operands);
      case CALL_UNKNOWN -> unknowns.run(step.values(operands), Resume.RESULT);
      case CHANGE_ESCAPED -> step.finish(unknowns.changeEscaped(step.value(operands.get(0))));
      case CALL_ESCAPED -> unknowns.callEscaped();
      default -> {
        Value exact = exactReflection.apply(operate.primitive(), operands);
        step.finish(exact != null ? exact : reflection.apply(operate.primitive(), operands));
      }
    }
  }

  @Override
  public void visit(Instruction.Native call) {
    step.finish(natives.apply(call));
  }

  @Override
  public void visit(Instruction.Jump jump) {
    step.finish();
  }

  @Override
  public void visit(Instruction.Branch branch) {
    branches.follow();
  }

  @Override
  public void visit(Instruction.Return exit) {
    Value result = step.value(exit.value());
    if (!result.isBottom()) {
      state.leave(result);
    }
  }

  @Override
  public void visit(Instruction.Throw exit) {
    step.raise(step.value(exit.value()));
  }

  @Override
  public void visit(Instruction.Catch handler) {
    Value caught = state.register(step.body().control().thrown());
    calls.overflows.passOn(caught);
    step.finish(caught);
  }

  @Override
  public void visit(Instruction.Fail fail) {
    step.fail(fail.fault(), Value.BOTTOM);
  }
}
