package org.yoctocfa.syntax.internal.lower;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.scope.VariableUse;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Access;
import org.yoctocfa.syntax.internal.tree.Expression.ClassLiteral;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Expression.Literal;
import org.yoctocfa.syntax.internal.tree.Node;

/**
 * Lowers expressions to operands. The operand of a variable is its own register. A {@code hint} is
 * a register that would be a good target; only an expression's last instruction may write it.
 */
final class Expressions {
  private final Body body;

  /** Where a {@code ?.} goes when it finds nothing. */
  private JumpLabel chainEnd = new JumpLabel();

  Expressions(Body body) {
    this.body = body;
  }

  Operand value(Expression expression) {
    return value(expression, null);
  }

  /** A value that stays the same while the text up to {@code end} is evaluated. */
  Operand held(Expression expression, int end) {
    Place place = expression.place();
    return body.variables.keep(value(expression), place, place.end(), end);
  }

  /** Evaluates into a register or, without one, for the effect alone. */
  void into(@Nullable Register target, Expression expression) {
    if (target == null) {
      effect(expression);
    } else {
      int mark = body.code.mark();
      body.code.move(expression.place(), target, value(expression, target));
      body.code.release(mark);
    }
  }

  void effect(Expression expression) {
    int mark = body.code.mark();
    if (body.unit.probes().areOn()) {
      value(expression);
    } else if (expression instanceof Expression.Update e) {
      body.targets.update(e, false);
    } else if (expression instanceof Expression.Logical e) {
      body.conditions.logical(e, null);
    } else if (expression instanceof Expression.Conditional e) {
      conditional(e, null);
    } else if (expression instanceof Expression.Sequence e) {
      for (Expression part : e.expressions()) {
        effect(part);
      }
    } else {
      value(expression);
    }
    body.code.release(mark);
  }

  /** As {@link #value}, but an anonymous function or class takes the name. */
  Operand named(Expression expression, Operand name, @Nullable Register hint) {
    if (expression instanceof Expression.Function function && !hasName(function)) {
      return body.shown(expression, Functions.closure(body, function, name, hint));
    }
    if (expression instanceof ClassLiteral literal) {
      return body.shown(expression, new Classes(body, literal).lower(name));
    }
    return value(expression, hint);
  }

  private static boolean hasName(Expression.Function function) {
    return function.form() == Expression.Function.Form.FUNCTION && function.name() != null;
  }

  Operand value(Expression expression, @Nullable Register hint) {
    Operand value = evaluate(expression, hint);
    // A logical expression shows itself, and `super` has no value.
    return expression instanceof Expression.Logical || expression instanceof Expression.Super
        ? value
        : body.shown(expression, value);
  }

  private Operand evaluate(Expression expression, @Nullable Register hint) {
    Code code = body.code;
    Place place = expression.place();
    if (expression instanceof Identifier e) {
      return body.variables.read(e, false, hint);
    } else if (expression instanceof Literal e) {
      return new Constant(e.value());
    } else if (expression instanceof Access e) {
      return access(e, hint);
    } else if (expression instanceof Expression.Call e) {
      return body.calls.call(e, hint);
    } else if (expression instanceof Expression.Binary e) {
      return Operators.binary(body, e, hint);
    } else if (expression instanceof Expression.Assignment e) {
      return body.targets.assignment(e);
    } else if (expression instanceof Expression.This || expression instanceof Expression.Super) {
      return body.variables.readThis(place, reference(expression));
    } else if (expression instanceof Expression.Logical e) {
      Register result = code.orTemporary(hint);
      body.conditions.logical(e, result);
      return result;
    } else if (expression instanceof Expression.Unary e) {
      return Operators.unary(body, e, hint);
    } else if (expression instanceof Expression.Function e) {
      return Functions.closure(body, e, new Constant(""), hint);
    } else if (expression instanceof Expression.Conditional e) {
      Register result = code.orTemporary(hint);
      conditional(e, result);
      return result;
    } else if (expression instanceof Expression.Update e) {
      return body.targets.update(e, !e.prefix());
    } else if (expression instanceof Expression.New e) {
      return body.calls.construct(e, hint);
    } else if (expression instanceof Expression.ArrayLiteral e) {
      return Iteration.array(body, place, e.elements());
    } else if (expression instanceof Expression.ObjectLiteral e) {
      return Properties.literal(body, e);
    } else if (expression instanceof Expression.Sequence e) {
      int last = e.expressions().size() - 1;
      for (Expression part : e.expressions().subList(0, last)) {
        effect(part);
      }
      return value(e.expressions().get(last), hint);
    } else if (expression instanceof Expression.Template e) {
      return template(e);
    } else if (expression instanceof Expression.RegExp e) {
      return code.helper(
          place, hint, "createRegExp", new Constant(e.pattern()), new Constant(e.flags()));
    } else if (expression instanceof Expression.Chain e) {
      Register result = code.orTemporary(hint);
      JumpLabel outer = startChain();
      into(result, e.expression());
      endChain(place, outer, Operand.UNDEFINED, result);
      return result;
    } else if (expression instanceof ClassLiteral e) {
      return new Classes(body, e).lower(new Constant(""));
    } else if (expression instanceof Expression.NewTarget) {
      return body.variables.read(place, reference(expression), hint);
    } else if (expression instanceof Expression.PrivateIn e) {
      return new PrivateElements(body).has(e);
    } else if (expression instanceof Expression.TaggedTemplate e) {
      return body.calls.taggedTemplate(e, hint);
    } else if (expression instanceof Expression.ImportCall e) {
      return EsModule.importCall(body, e);
    } else if (expression instanceof Expression.ImportMeta) {
      return body.unit.module().esModule().importMeta(body.code, place);
    } else if (expression instanceof Expression.Await e) {
      return body.suspension().await(place, value(e.argument()));
    } else if (expression instanceof Expression.Yield e) {
      return body.suspension().yieldValue(e);
    }
    throw new SourceException(place, "Unexpected expression");
  }

  VariableUse reference(Node use) {
    return Objects.requireNonNull(body.unit.scopes().reference(use));
  }

  private Operand access(Access access, @Nullable Register hint) {
    VariableUse object = body.unit.scopes().reference(access.object());
    if (object != null && object.isArgumentCount()) {
      return body.variables.read(access.place(), object, hint);
    }
    Operand intrinsic = body.unit.builtIn() ? LibrarySyntax.intrinsic(body, access) : null;
    if (intrinsic != null) {
      return intrinsic;
    }
    int mark = body.code.mark();
    Targets.Target target = body.targets.locate(access, access.place().end());
    return body.targets.read(target, body.code.result(mark, hint));
  }

  private void conditional(Expression.Conditional expression, @Nullable Register result) {
    JumpLabel otherwise = new JumpLabel();
    JumpLabel end = new JumpLabel();
    body.conditions.jumpUnless(expression.test(), otherwise);
    into(result, expression.consequent());
    body.code.jump(expression.place(), end);
    body.code.bind(otherwise);
    into(result, expression.alternate());
    body.code.bind(end);
  }

  private Operand template(Expression.Template template) {
    Code code = body.code;
    Place place = template.place();
    Operand text = new Constant(template.strings().get(0));
    Register result = code.temporary();
    int mark = code.mark();
    for (int i = 0; i < template.expressions().size(); i++) {
      Expression part = template.expressions().get(i);
      Register string = code.unary(Code.before(part), null, UnaryOperator.TO_STRING, value(part));
      text =
          i == 0 && template.strings().get(0).isEmpty()
              ? code.move(place, result, string)
              : code.binary(place, result, BinaryOperator.ADD, text, string);
      String after = template.strings().get(i + 1);
      if (!after.isEmpty()) {
        code.binary(place, result, BinaryOperator.ADD, result, new Constant(after));
      }
      code.release(mark);
    }
    return text;
  }

  /** Starts an optional chain. Returns what {@link #endChain} needs to go back to the outer one. */
  JumpLabel startChain() {
    JumpLabel outer = chainEnd;
    chainEnd = new JumpLabel();
    return outer;
  }

  void skipChainIfNullish(Place place, Operand value) {
    body.code.jumpIf(place, UnaryOperator.IS_NULLISH, value, true, chainEnd);
  }

  /** Ends a chain. If it was cut short, the results get the fallback. */
  void endChain(Place place, JumpLabel outer, Operand fallback, Register... results) {
    JumpLabel end = new JumpLabel();
    body.code.jump(place, end);
    body.code.bind(chainEnd);
    for (Register result : results) {
      body.code.move(place, result, fallback);
    }
    body.code.bind(end);
    chainEnd = outer;
  }
}
