package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Intrinsic;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Access;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Expression.Literal;
import org.yoctocfa.syntax.internal.tree.Node;

/**
 * What library code can say beyond JavaScript. Its free names, {@code X.prototype} and {@code
 * Symbol.x} are intrinsics, {@code o.$x} is a slot, and {@code $f(...)} is a single instruction.
 */
final class LibrarySyntax {
  private LibrarySyntax() {}

  static @Nullable Operand intrinsic(Body body, Access access) {
    String object = freeName(body, access.object());
    String key = name(access.key());
    return !object.isEmpty()
            && (key.equals("prototype") || (object.equals("Symbol") && !key.isEmpty()))
        ? new Intrinsic(object + "." + key)
        : null;
  }

  /** The name of the slot that a key stands for, if it does. */
  static @Nullable Operand slot(Node.Key key) {
    String name = name(key);
    return name.startsWith("$") ? new Constant(name.substring(1)) : null;
  }

  /** Lowers a call that is special; else null. */
  static @Nullable Operand call(Body body, Expression.Call call, @Nullable Register hint) {
    Code code = body.code;
    Place place = call.place();
    int mark = code.mark();
    if (call.callee() instanceof Access access
        && freeName(body, access.object()).equals("$native")) {
      List<Operand> operands = operands(body, call, call.arguments().size());
      Register target = code.result(mark, hint);
      code.emit(new Instruction.Native(new Site(place), target, name(access.key()), operands));
      return target;
    }
    String name = freeName(body, call.callee());
    if (!name.startsWith("$")) {
      return null;
    }
    if (name.equals("$count") || name.equals("$callee")) {
      return body.variables.read(place, body.expressions.reference(call), hint);
    }
    if (name.equals("$call")) {
      List<Operand> first = operands(body, call, 2);
      CallLowering.Arguments rest =
          body.calls.arguments(place, call.arguments().subList(2, call.arguments().size()));
      return body.calls.call(place, code.result(mark, hint), callee(first), rest);
    }
    List<Operand> operands = operands(body, call, call.arguments().size());
    if (name.equals("$intrinsic")) {
      return new Intrinsic(Functions.constantName(operands.get(0)));
    }
    Register target = code.result(mark, hint);
    LibraryLoader loader = LibraryLoader.spelled(name);
    if (loader != null) {
      return code.loadCode(place, target, loader, operands.toArray(new Operand[0]));
    }
    return switch (name) {
      case "$apply" -> body.calls.call(place, target, callee(operands), list(operands));
      case "$construct" ->
          body.calls.construct(place, target, operands.get(0), operands.get(1), list(operands));
      case "$runJob" -> runJob(code, place, target, operands.get(0));
      case "$loadEval" -> code.loadCode(place, target, new EvalLoader(null), operands.get(0));
      case "$loadFunction" ->
          code.loadCode(
              place,
              target,
              new FunctionLoader(Functions.constantName(operands.get(0))),
              operands.get(1),
              operands.get(2));
      case "$anyGlobalCode" -> code.loadCode(place, target, new AnyGlobalCode());
      case "$toString" -> code.unary(place, target, UnaryOperator.TO_STRING, operands.get(0));
      case "$toNumeric" -> code.unary(place, target, UnaryOperator.TO_NUMERIC, operands.get(0));
      case "$toKey" -> code.unary(place, target, UnaryOperator.TO_KEY, operands.get(0));
      case "$isObject" -> code.unary(place, target, UnaryOperator.IS_OBJECT, operands.get(0));
      default ->
          code.operate(place, target, primitive(place, name), operands.toArray(new Operand[0]));
    };
  }

  private static Register runJob(Code code, Place place, Register target, Operand job) {
    code.emit(
        new Instruction.Call(
            new Site(place), target, job, Operand.UNDEFINED, List.of(), false, false, null, true));
    return target;
  }

  /** The first arguments. One that is spread stands for the list itself. */
  private static List<Operand> operands(Body body, Expression.Call call, int count) {
    List<Operand> operands = new ArrayList<>(count);
    for (Expression argument : call.arguments().subList(0, count)) {
      Expression value = argument instanceof Expression.Spread list ? list.argument() : argument;
      operands.add(body.expressions.held(value, call.place().end()));
    }
    return List.copyOf(operands);
  }

  private static CallLowering.Callee callee(List<Operand> operands) {
    return new CallLowering.Callee(operands.get(0), operands.get(1), null);
  }

  private static CallLowering.Arguments list(List<Operand> operands) {
    return new CallLowering.Arguments(List.of(operands.get(2)), true);
  }

  private static Primitive primitive(Place place, String name) {
    StringBuilder constant = new StringBuilder();
    for (int i = 1; i < name.length(); i++) {
      char c = name.charAt(i);
      constant.append(Character.isUpperCase(c) ? "_" : "").append(Character.toUpperCase(c));
    }
    try {
      return Primitive.valueOf(constant.toString());
    } catch (IllegalArgumentException e) {
      throw new SourceException(place, name + " is not a primitive");
    }
  }

  private static String freeName(Body body, Expression expression) {
    return expression instanceof Identifier name && body.unit.scopes().reference(name) == null
        ? name.name()
        : "";
  }

  private static String name(Node.Key key) {
    return !key.computed()
            && key.name() instanceof Literal literal
            && literal.value() instanceof String name
        ? name
        : "";
  }
}
