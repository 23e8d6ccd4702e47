package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Header;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.tree.Expression;

/**
 * The code of one function while it is being written. It drops what cannot be reached. Registers
 * are handed out like a stack, and there is one object for each, so that {@code ==} compares them.
 */
final class Code {
  private final Listing listing = new Listing();
  private final List<Register> registers = new ArrayList<>();
  private final List<Variable> cells = new ArrayList<>();
  private final Map<Variable, Integer> cellIndices = new IdentityHashMap<>(4);
  private final int captured;
  private @Nullable JumpLabel handler;
  private CoreFunction.ClassFields classFields = CoreFunction.ClassFields.NONE;
  private @Nullable Register unread;
  private int registerCount;
  private int liveRegisters;

  private boolean reachable = true;

  Code(Collection<Variable> captures) {
    for (Variable variable : captures) {
      cell(variable);
    }
    captured = cells.size();
  }

  int cell(Variable variable) {
    Integer index = cellIndices.get(variable);
    if (index == null) {
      index = cells.size();
      cellIndices.put(variable, index);
      cells.add(variable);
    }
    return index;
  }

  List<Variable> captures() {
    return cells.subList(0, captured);
  }

  Register temporary() {
    if (liveRegisters == registers.size()) {
      registers.add(new Register(registerCount++));
    }
    return registers.get(liveRegisters++);
  }

  /** The target of all probes. A free register will not do: a branch may still narrow it. */
  Register unread() {
    if (unread == null) {
      unread = new Register(registerCount++);
    }
    return unread;
  }

  Register orTemporary(@Nullable Register hint) {
    return hint == null ? temporary() : hint;
  }

  int mark() {
    return liveRegisters;
  }

  /** Frees the registers that were taken since a mark. */
  void release(int mark) {
    liveRegisters = mark;
  }

  /** The target of an instruction that uses up all that was computed since a mark. */
  Register result(int mark, @Nullable Register hint) {
    release(mark);
    return orTemporary(hint);
  }

  boolean isReachable() {
    return reachable;
  }

  void emit(Instruction instruction) {
    if (reachable) {
      listing.add(instruction, handler);
      if (handler != null) {
        handler.reached = true;
      }
      reachable = !Listing.ends(instruction);
    }
  }

  void bind(JumpLabel label) {
    listing.bind(label);
    reachable |= label.reached;
  }

  /** A label for the present position, which a loop jumps back to. */
  JumpLabel head() {
    JumpLabel head = new JumpLabel();
    bind(head);
    return head;
  }

  void jump(Place place, JumpLabel to) {
    if (reachable) {
      listing.addJump(new Site(place), to);
      to.reached = true;
      reachable = false;
    }
  }

  void branch(Place place, Operand condition, JumpLabel ifTrue, JumpLabel ifFalse) {
    if (condition instanceof Constant constant && constant.value() instanceof Boolean known) {
      jump(place, known ? ifTrue : ifFalse);
    } else if (reachable) {
      listing.addBranch(new Site(place), condition, ifTrue, ifFalse);
      ifTrue.reached = true;
      ifFalse.reached = true;
      reachable = false;
    }
  }

  /** Jumps if a condition is as given, and else goes on. */
  void jumpIf(Place place, Operand condition, boolean expected, JumpLabel to) {
    JumpLabel next = new JumpLabel();
    branch(place, condition, expected ? to : next, expected ? next : to);
    bind(next);
  }

  /** Jumps if a test of a value comes out as given, and else goes on. */
  void jumpIf(Place place, UnaryOperator test, Operand value, boolean expected, JumpLabel to) {
    int mark = mark();
    jumpIf(place, unary(place, null, test, value), expected, to);
    release(mark);
  }

  /** Sends what the next instructions throw to a label. Returns where it went until now. */
  @Nullable JumpLabel protect(@Nullable JumpLabel label) {
    JumpLabel outer = handler;
    handler = label;
    return outer;
  }

  /** Starts a handler. The code above must not fall into it. */
  void handle(Place place, JumpLabel label, Register thrown) {
    bind(label);
    emit(new Instruction.Catch(new Site(place), thrown));
  }

  void returnValue(Place place, Operand value) {
    emit(new Instruction.Return(new Site(place), value));
  }

  void throwValue(Place place, Operand value, boolean rethrow) {
    emit(new Instruction.Throw(new Site(place), value, rethrow));
  }

  void fail(Place place, Fault fault, String message) {
    emit(new Instruction.Fail(new Site(place), fault, message));
  }

  /** Fails unless a test of a value comes out as given. */
  void require(
      Place place,
      UnaryOperator test,
      Operand value,
      boolean expected,
      Fault fault,
      String message) {
    JumpLabel passed = new JumpLabel();
    jumpIf(place, test, value, expected, passed);
    fail(place, fault, message);
    bind(passed);
  }

  Register move(Place place, Register target, Operand source) {
    if (target != source) {
      emit(new Instruction.Move(new Site(place), target, null, source));
    }
    return target;
  }

  Register input(Place place, @Nullable Register hint, Input.Kind kind, int index) {
    Register target = orTemporary(hint);
    emit(new Input(new Site(place), target, kind, index));
    return target;
  }

  Register load(Place place, @Nullable Register hint, Variable variable, boolean checked) {
    Register target = orTemporary(hint);
    emit(new Instruction.Load(new Site(place), target, cell(variable), checked));
    return target;
  }

  Register unary(Place place, @Nullable Register hint, UnaryOperator operator, Operand operand) {
    Register target = orTemporary(hint);
    emit(new Instruction.Unary(new Site(place), target, operator, operand));
    return target;
  }

  Register binary(
      Place place, @Nullable Register hint, BinaryOperator operator, Operand left, Operand right) {
    Register target = orTemporary(hint);
    emit(new Instruction.Binary(new Site(place), target, operator, left, right));
    return target;
  }

  Register get(Site site, @Nullable Register hint, Operand object, Operand key) {
    Register target = orTemporary(hint);
    emit(new Instruction.Get(site, target, object, key));
    return target;
  }

  Register operate(Place place, @Nullable Register hint, Primitive primitive, Operand... operands) {
    Register target = orTemporary(hint);
    emit(new Instruction.Operate(new Site(place), target, primitive, List.of(operands)));
    return target;
  }

  /** Applies a primitive for its effect. */
  void perform(Place place, Primitive primitive, Operand... operands) {
    int mark = mark();
    operate(place, null, primitive, operands);
    release(mark);
  }

  void define(Place place, Operand object, Operand key, Operand value, Attributes attributes) {
    perform(
        place,
        Primitive.DEFINE_VALUE,
        object,
        key,
        value,
        new Constant(attributes.writable),
        new Constant(attributes.enumerable),
        new Constant(attributes.configurable));
  }

  /**
   * The place for what is done to an expression's value and may call a function. It differs from
   * the expression's own, which may be that of a written call.
   */
  static Place before(Expression expression) {
    Place place = expression.place();
    return new Place(place.source(), place.start(), place.start());
  }

  /** A call that the text does not spell out. */
  Register call(
      Place place, @Nullable Register hint, Operand callee, Operand self, Operand... arguments) {
    Register target = orTemporary(hint);
    Site site = new Site(place);
    emit(new Instruction.Call(site, target, callee, self, List.of(arguments), false, false, null));
    return target;
  }

  /** Calls one of the functions in the library's {@code lowering.js}. */
  Register helper(Place place, @Nullable Register hint, String name, Operand... arguments) {
    return call(place, hint, new Intrinsic(name), Operand.UNDEFINED, arguments);
  }

  /** Calls a helper for its effect. */
  void perform(Place place, String helper, Operand... arguments) {
    int mark = mark();
    helper(place, null, helper, arguments);
    release(mark);
  }

  Register closure(Place place, @Nullable Register hint, CoreFunction function) {
    return closure(place, hint, function, new Intrinsic("Function.prototype"), List.of());
  }

  Register closure(
      Place place,
      @Nullable Register hint,
      CoreFunction function,
      Operand prototype,
      List<String> initialized) {
    List<Integer> captures = new ArrayList<>();
    for (Variable variable : function.cells().all().subList(0, function.cells().captured())) {
      captures.add(cell(variable));
    }
    Register target = orTemporary(hint);
    emit(
        new Instruction.NewClosure(
            new Site(place), target, function, List.copyOf(captures), prototype, initialized));
    return target;
  }

  /** A closure of what a loader gives for some strings; see {@link Instruction.LoadCode}. */
  Register loadCode(Place place, @Nullable Register hint, CodeLoader loader, Operand... texts) {
    Register target = orTemporary(hint);
    emit(new Instruction.LoadCode(new Site(place), target, loader, List.of(texts)));
    return target;
  }

  void promise(CoreFunction.ClassFields fields) {
    classFields = fields;
  }

  CoreFunction finish(Header header) {
    return listing.finish(
        header, new CoreFunction.Cells(List.copyOf(cells), captured), registerCount, classFields);
  }
}
