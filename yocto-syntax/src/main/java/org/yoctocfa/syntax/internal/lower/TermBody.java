package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.CoreFunction.Author;
import org.yoctocfa.syntax.internal.core.CoreFunction.Header;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Instruction.Input;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.core.Variable;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;

/** Lowers one function of a {@link TermUnit}, so that it does what JavaScripty's small steps do. */
final class TermBody {
  private static final Constant NAN = new Constant(Double.NaN);
  private static final Constant FUNCTION_TEXT = new Constant("function");
  private static final Set<String> COMPARISONS = Set.of("===", "!==", "<", "<=", ">", ">=");

  private final TermUnit unit;
  private final Code code;
  private final Map<Binder, Register> registers = new IdentityHashMap<>();

  private TermBody(TermUnit unit, List<Binder> captures) {
    this.unit = unit;
    this.code = new Code(captures.stream().map(unit::variable).toList());
  }

  static CoreFunction script(TermUnit unit, Expr program, Place place) {
    TermBody body = new TermBody(unit, List.of());
    body.code.returnValue(Functions.end(place), body.value(program, HashTreePMap.empty()));
    return body.code.finish(
        new Header(place, place, "", 0, CoreFunction.Kind.SCRIPT, Author.USER, true));
  }

  private Operand closure(Expr function, String inferredName, PMap<String, Binder> scope) {
    Place place = function.place();
    List<Binder> binders = function.binders();
    TermBody body = new TermBody(unit, unit.captures(function, scope));
    List<Register> inputs = new ArrayList<>();
    if (binders.size() == 2) {
      inputs.add(body.code.input(place, null, Input.Kind.CALLEE, 0));
    }
    inputs.add(body.code.input(function.parameter().place(), null, Input.Kind.PARAMETER, 0));
    PMap<String, Binder> inside = scope;
    for (int i = 0; i < binders.size(); i++) {
      inside = body.bind(binders.get(i), inputs.get(i), inputs.get(i), inside);
    }
    Expr result = function.body();
    while (result.is(Form.CONST) || isOperator(result, ",")) {
      result = result.part(1);
    }
    body.code.returnValue(result.place(), body.value(function.body(), inside));
    String name = binders.size() == 2 ? binders.get(0).name() : inferredName;
    CoreFunction lowered =
        body.code.finish(
            new Header(place, place, name, 1, CoreFunction.Kind.METHOD, Author.USER, true));
    unit.functions.add(lowered);
    return code.closure(place, null, lowered);
  }

  private PMap<String, Binder> bind(
      Binder binder, Operand value, @Nullable Register hint, PMap<String, Binder> scope) {
    Variable variable = unit.variable(binder);
    Site site = new Site(binder.place());
    if (unit.needsCell(binder)) {
      code.emit(new Instruction.Declare(site, code.cell(variable), variable, value));
    } else {
      Register register = code.orTemporary(hint);
      code.emit(new Instruction.Move(site, register, variable, value));
      registers.put(binder, register);
    }
    return scope.plus(binder.name(), binder);
  }

  private Operand value(Expr term, PMap<String, Binder> scope) {
    return shown(term, evaluate(term, scope));
  }

  private Operand shown(Expr term, Operand value) {
    return unit.options.probes().value(code, term.place(), value);
  }

  private Operand evaluate(Expr term, PMap<String, Binder> scope) {
    int mark = code.mark();
    return switch (term.form()) {
      case CONSTANT -> new Constant(term.label());
      case VARIABLE -> variable(term, scope.get(term.name()));
      case FUNCTION -> closure(term, "", scope);
      case CALL -> call(term, scope);
      case CONDITIONAL -> conditional(term, scope);
      case CONST -> {
        Binder binder = term.binders().get(0);
        Expr first = term.part(0);
        Operand value =
            first.is(Form.FUNCTION)
                ? shown(first, closure(first, binder.name(), scope))
                : value(first, scope);
        code.release(mark);
        yield value(term.part(1), bind(binder, value, null, scope));
      }
      case PRINT -> {
        value(term.part(0), scope);
        yield Operand.UNDEFINED;
      }
      default ->
          switch (term.operator()) {
            case "," -> {
              value(term.part(0), scope);
              code.release(mark);
              yield value(term.part(1), scope);
            }
            case "&&", "||" -> logical(term, scope);
            default -> operation(term, scope);
          };
    };
  }

  private Operand variable(Expr term, @Nullable Binder binder) {
    if (binder == null) {
      code.fail(term.place(), Fault.UNDEFINED_VARIABLE, term.name() + " is not defined");
      return Operand.UNDEFINED;
    }
    Register register = registers.get(binder);
    return register != null
        ? register
        : code.load(term.place(), null, unit.variable(binder), false);
  }

  /** Calling what is no function fails before the argument is evaluated. */
  private Operand call(Expr term, PMap<String, Binder> scope) {
    int mark = code.mark();
    Place place = term.place();
    Operand callee = value(term.callee(), scope);
    Expr given = term.argument();
    Operand argument;
    if (unit.onlyFunctions
        || term.callee().is(Form.FUNCTION)
        || given.isValue()
        || (given.is(Form.VARIABLE) && scope.containsKey(given.name()))) {
      argument = value(given, scope);
    } else {
      JumpLabel ready = new JumpLabel();
      Register register = code.move(place, code.temporary(), Operand.UNDEFINED);
      code.jumpIf(place, UnaryOperator.TYPEOF_FUNCTION, callee, false, ready);
      code.move(given.place(), register, value(given, scope));
      code.bind(ready);
      argument = register;
    }
    unit.options.probes().call(code, place, Operand.UNDEFINED, List.of(argument), false);
    Register target = code.result(mark, null);
    code.emit(
        new Instruction.Call(
            new Site(place),
            target,
            callee,
            Operand.UNDEFINED,
            List.of(argument),
            false,
            true,
            null));
    return target;
  }

  private Operand conditional(Expr term, PMap<String, Binder> scope) {
    Register target = code.temporary();
    JumpLabel otherwise = new JumpLabel();
    JumpLabel end = new JumpLabel();
    int mark = code.mark();
    Expr test = term.part(0);
    boolean compares = test.is(Form.BINARY) && COMPARISONS.contains(test.operator());
    JumpLabel holds = new JumpLabel();
    JumpLabel fails = new JumpLabel();
    if (compares) {
      // The branch follows the comparison at once, so that an analysis learns about its operands.
      boolean negated = test.operator().equals("!==");
      code.jumpIf(test.place(), apply(test, operands(test, scope, fails), null), negated, fails);
      shown(test, new Constant(true));
      code.jump(test.place(), holds);
      code.bind(fails);
      shown(test, new Constant(false));
      code.jump(test.place(), otherwise);
      code.bind(holds);
    } else {
      code.jumpIf(test.place(), value(test, scope), false, otherwise);
    }
    code.release(mark);
    into(target, term.part(1), scope);
    code.jump(term.place(), end);
    code.bind(otherwise);
    into(target, term.part(2), scope);
    code.bind(end);
    return target;
  }

  private Operand logical(Expr term, PMap<String, Binder> scope) {
    Register target = code.temporary();
    JumpLabel end = new JumpLabel();
    into(target, term.part(0), scope);
    code.jumpIf(term.place(), target, term.operator().equals("||"), end);
    into(target, term.part(1), scope);
    code.bind(end);
    return target;
  }

  private void into(Register target, Expr term, PMap<String, Binder> scope) {
    int mark = code.mark();
    code.move(term.place(), target, value(term, scope));
    code.release(mark);
  }

  /**
   * On primitives the operators are JavaScript's. A function is NaN, or "function" beside a string.
   */
  private Operand operation(Expr term, PMap<String, Binder> scope) {
    int mark = code.mark();
    Place place = term.place();
    JumpLabel onFunction = new JumpLabel();
    JumpLabel end = new JumpLabel();
    List<Operand> operands = operands(term, scope, onFunction);
    // Above the operands, which the path for a function still reads.
    Register result = apply(term, operands, code.temporary());
    if (term.operator().equals("!==")) {
      code.unary(place, result, UnaryOperator.NOT, result);
    }
    code.jump(place, end);
    code.bind(onFunction);
    for (int i = 0; i < 2 && isOperator(term, "+"); i++) {
      JumpLabel next = new JumpLabel();
      code.jumpIf(place, UnaryOperator.TYPEOF_STRING, operands.get(i), false, next);
      code.binary(
          place,
          result,
          BinaryOperator.ADD,
          i == 0 ? operands.get(0) : FUNCTION_TEXT,
          i == 0 ? FUNCTION_TEXT : operands.get(1));
      code.jump(place, end);
      code.bind(next);
    }
    code.move(place, result, COMPARISONS.contains(term.operator()) ? new Constant(false) : NAN);
    code.bind(end);
    return code.move(place, code.result(mark, null), result);
  }

  /** Evaluates the operands. If one is a function, an equality fails and the others jump. */
  private List<Operand> operands(Expr term, PMap<String, Binder> scope, JumpLabel onFunction) {
    boolean equality = isOperator(term, "===") || isOperator(term, "!==");
    List<Operand> operands = new ArrayList<>();
    for (Expr part : term.parts()) {
      Operand operand = value(part, scope);
      operands.add(operand);
      if (equality && mayBeFunction(part)) {
        code.require(
            term.place(),
            UnaryOperator.TYPEOF_FUNCTION,
            operand,
            false,
            Fault.OTHER_TYPE_ERROR,
            "a function cannot be compared");
      }
    }
    for (int i = 0; i < operands.size(); i++) {
      if (!equality && !term.operator().equals("!") && mayBeFunction(term.part(i))) {
        code.jumpIf(term.place(), UnaryOperator.TYPEOF_FUNCTION, operands.get(i), true, onFunction);
      }
    }
    return operands;
  }

  /** For {@code !==} it gives the opposite. */
  private Register apply(Expr term, List<Operand> operands, @Nullable Register hint) {
    String operator = term.operator();
    if (term.is(Form.UNARY)) {
      return code.unary(
          term.place(),
          hint,
          operator.equals("!") ? UnaryOperator.NOT : UnaryOperator.NEGATE,
          operands.get(0));
    }
    BinaryOperator binary = BinaryOperator.spelled(operator.equals("!==") ? "===" : operator);
    return code.binary(term.place(), hint, binary, operands.get(0), operands.get(1));
  }

  private static boolean mayBeFunction(Expr term) {
    return switch (term.form()) {
      case CONSTANT, UNARY, PRINT -> false;
      case BINARY -> isOperator(term, ",") || isOperator(term, "&&") || isOperator(term, "||");
      default -> true;
    };
  }

  private static boolean isOperator(Expr term, String operator) {
    return term.is(Form.BINARY) && term.operator().equals(operator);
  }
}
