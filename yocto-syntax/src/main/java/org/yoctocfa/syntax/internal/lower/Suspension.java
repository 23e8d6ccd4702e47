package org.yoctocfa.syntax.internal.lower;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Header;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Nullish;

/**
 * Lowers what a generator or an async function has beyond a plain one: its frame object, {@code
 * yield} and {@code await}, and its end. {@link Resumable} then splits the code where it suspends.
 *
 * <p>How to go on is found in the slots {@code mode}, {@code sent}, {@code thrown} and {@code
 * returned}: of the frame after a {@code yield}, and of an object of its own after an {@code
 * await}.
 */
final class Suspension {
  private static final Operand END = new Intrinsic("iterationEnd");

  private final Body body;
  private final Code code;
  private final Place place;
  private final boolean isAsync;
  private final boolean isGenerator;
  private final Variable frame;
  private final Set<Site> points = new HashSet<>();
  private final JumpLabel returned = new JumpLabel();
  private final JumpLabel thrown = new JumpLabel();
  private @Nullable Register callee;
  private @Nullable Register result;

  Suspension(Body body, Expression.Function node) {
    this.body = body;
    this.code = body.code;
    this.place = node.place();
    this.isAsync = node.isAsync();
    this.isGenerator = node.isGenerator();
    this.frame = new Variable("frame", place, true);
  }

  /** Makes the function object of a generator or an async function. */
  static Register closure(
      Code code, Expression.Function node, CoreFunction function, @Nullable Register hint) {
    Place place = node.place();
    String type = (node.isAsync() ? "Async" : "") + (node.isGenerator() ? "Generator" : "");
    List<String> initialized = node.isGenerator() ? List.of("prototype") : List.of();
    Register closure =
        code.closure(
            place, hint, function, new Intrinsic(type + "Function.prototype"), initialized);
    if (node.isGenerator()) {
      int mark = code.mark();
      Register prototype = code.temporary();
      code.emit(
          new Instruction.NewObject(
              new Site(place), prototype, new Intrinsic(type + ".prototype"), List.of()));
      code.define(place, closure, new Constant("prototype"), prototype, Attributes.LENGTH);
      code.release(mark);
    }
    return closure;
  }

  /** Takes the registers and the input that it needs, before the parameters take theirs. */
  void prepare() {
    result = code.temporary();
    callee = isGenerator ? code.input(place, null, Input.Kind.CALLEE, 0) : null;
  }

  /** An async function does not throw what its parameters do, but rejects with it. */
  void beforeParameters(boolean mayThrow) {
    if (mayThrow && !isGenerator) {
      code.protect(new JumpLabel());
    }
  }

  /** Makes the frame once the parameters are bound, and suspends for the first time. */
  void start() {
    int mark = code.mark();
    JumpLabel rejected = code.protect(null);
    if (rejected != null) {
      JumpLabel bound = new JumpLabel();
      code.jump(place, bound);
      Register reason = code.temporary();
      code.handle(place, rejected, reason);
      code.returnValue(place, code.helper(place, null, "rejectedCall", reason));
      code.bind(bound);
    }
    Register object = code.temporary();
    Operand value = object;
    if (callee == null) {
      code.emit(
          new Instruction.NewObject(
              new Site(place), object, new Constant(Nullish.NULL), List.of()));
      value = code.helper(place, null, "newPromise");
      code.perform(place, Primitive.SET_SLOT, object, new Constant("promise"), value);
    } else {
      String type = isAsync ? "AsyncGenerator" : "Generator";
      Operand fallback = new Intrinsic(type + ".prototype");
      Operand prototype = code.helper(place, null, "generatorPrototype", callee, fallback);
      Operand kind = new Constant(isAsync ? "ASYNC_GENERATOR" : "GENERATOR");
      code.operate(place, object, Primitive.CREATE, kind, prototype);
      code.perform(place, "start" + type, object);
    }
    code.emit(new Instruction.Declare(new Site(place), code.cell(frame), frame, object));
    suspend(place, value);
    code.release(mark);
    code.protect(isAsync ? thrown : null);
  }

  void returnValue(Place at, Operand value) {
    code.move(at, Objects.requireNonNull(result), value);
    code.jump(at, returned);
  }

  /** What a return statement with a value gives: an async generator awaits it. */
  Operand returning(Place at, Operand value) {
    return isAsync && isGenerator ? await(at, value) : value;
  }

  /** Writes what follows the last statement, and gives the function. */
  CoreFunction finish(Header header) {
    Place end = Functions.end(place);
    Register value = Objects.requireNonNull(result);
    code.protect(null);
    code.bind(returned);
    if (isAsync) {
      settle(end, isGenerator ? "finishAsyncGenerator" : "resolvePromise", value);
      code.handle(end, thrown, value);
      settle(end, isGenerator ? "failAsyncGenerator" : "rejectPromise", value);
    } else {
      code.perform(end, Primitive.SET_SLOT, frame(end), new Constant("result"), value);
      code.returnValue(end, END);
    }
    return new Resumable(code.finish(header), points, frame).split(!isGenerator);
  }

  private void settle(Place at, String helper, Operand value) {
    code.perform(at, helper, isGenerator ? frame(at) : slot(at, frame(at), "promise"), value);
    code.returnValue(at, Operand.UNDEFINED);
  }

  Register await(Place at, Operand value) {
    int mark = code.mark();
    Register outcome = code.helper(at, null, "awaitIn", frame(at), value);
    suspend(at, Operand.UNDEFINED);
    throwIfTold(at, outcome);
    return code.operate(
        at, code.result(mark, null), Primitive.GET_SLOT, outcome, new Constant("sent"));
  }

  Register yieldValue(Expression.Yield node) {
    Place at = node.place();
    int mark = code.mark();
    Expression argument = node.argument();
    Operand value = argument == null ? Operand.UNDEFINED : body.expressions.value(argument);
    Register resumption;
    if (argument != null && node.delegates()) {
      resumption = delegate(at, value, Iteration.describe(argument));
    } else if (isAsync) {
      JumpLabel requested = new JumpLabel();
      Operand awaited = await(at, value);
      code.jumpIf(at, code.helper(at, null, "yieldAsync", frame(at), awaited), true, requested);
      suspend(at, Operand.UNDEFINED);
      code.bind(requested);
      resumption = frame(at);
    } else {
      suspend(at, value);
      resumption = frame(at);
    }
    throwIfTold(at, resumption);
    JumpLabel goesOn = new JumpLabel();
    jumpUnless(at, resumption, "return", goesOn);
    Operand last = slot(at, resumption, "returned");
    body.control.returnValue(at, node.delegates() ? last : returning(at, last));
    code.bind(goesOn);
    return code.operate(
        at, code.result(mark, null), Primitive.GET_SLOT, resumption, new Constant("sent"));
  }

  /** Lowers {@code yield*}. Returns the object that says how the other iterator has ended. */
  private Register delegate(Place at, Operand iterable, Operand description) {
    if (isAsync) {
      Register outcome = code.helper(at, null, "delegateAsync", frame(at), iterable, description);
      suspend(at, Operand.UNDEFINED);
      return outcome;
    }
    Register outcome = code.helper(at, null, "startDelegation", frame(at), iterable, description);
    JumpLabel end = new JumpLabel();
    JumpLabel head = code.head();
    Register step = code.helper(at, null, "stepDelegation", frame(at), outcome);
    code.jumpIf(at, code.binary(at, null, BinaryOperator.STRICT_EQUAL, step, END), true, end);
    suspend(at, step);
    code.jump(at, head);
    code.bind(end);
    return outcome;
  }

  /** Awaits the end of an async iterator that a loop leaves early. */
  void close(Place at, Operand iterator, boolean afterException) {
    int mark = code.mark();
    JumpLabel end = new JumpLabel();
    JumpLabel ignored = new JumpLabel();
    JumpLabel outer = afterException ? code.protect(ignored) : null;
    Register closing = code.helper(at, null, "callReturn", iterator);
    code.jumpIf(at, code.binary(at, null, BinaryOperator.STRICT_EQUAL, closing, END), true, end);
    Register answer = await(at, closing);
    if (afterException) {
      code.protect(outer);
      code.jump(at, end);
      code.handle(at, ignored, answer);
    } else {
      code.perform(at, "iteratorResult", answer);
    }
    code.bind(end);
    code.release(mark);
  }

  private void throwIfTold(Place at, Register resumption) {
    JumpLabel otherwise = new JumpLabel();
    jumpUnless(at, resumption, "throw", otherwise);
    code.throwValue(at, slot(at, resumption, "thrown"), false);
    code.bind(otherwise);
  }

  private void jumpUnless(Place at, Register resumption, String mode, JumpLabel to) {
    Operand actual = slot(at, resumption, "mode");
    code.jumpIf(
        at,
        code.binary(at, null, BinaryOperator.STRICT_EQUAL, actual, new Constant(mode)),
        false,
        to);
  }

  /** Marks a point at which the value is returned, and the next call of the body goes on. */
  private void suspend(Place at, Operand value) {
    Site site = new Site(at);
    points.add(site);
    code.emit(new Instruction.Move(site, code.temporary(), null, value));
  }

  private Register frame(Place at) {
    return code.load(at, null, frame, false);
  }

  private Register slot(Place at, Operand object, String name) {
    return code.operate(at, null, Primitive.GET_SLOT, object, new Constant(name));
  }
}
