package org.yoctocfa.syntax.internal.lower;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Expression.Literal;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** Lowers the unary and binary operators. */
final class Operators {
  private Operators() {}

  static Operand unary(Body body, Expression.Unary node, @Nullable Register hint) {
    Expression argument = node.argument();
    int mark = body.code.mark();
    if (node.operator().equals("delete")) {
      return body.targets.delete(node.place(), argument);
    }
    if (node.operator().equals("void")) {
      body.expressions.effect(argument);
      return Operand.UNDEFINED;
    }
    UnaryOperator operator =
        switch (node.operator()) {
          case "!" -> UnaryOperator.NOT;
          case "-" -> UnaryOperator.NEGATE;
          case "+" -> UnaryOperator.TO_NUMBER;
          case "~" -> UnaryOperator.BIT_NOT;
          default -> UnaryOperator.TYPEOF;
        };
    Operand value =
        operator == UnaryOperator.TYPEOF ? typed(body, argument) : body.expressions.value(argument);
    if (value instanceof Constant constant && constant.value() instanceof Double number) {
      if (operator == UnaryOperator.NEGATE) {
        return new Constant(-number);
      }
      if (operator == UnaryOperator.NOT) {
        return new Constant(number == 0 || number.isNaN());
      }
    }
    return body.code.unary(node.place(), body.code.result(mark, hint), operator, value);
  }

  /** The operand of {@code typeof}, which may be a name that does not exist. */
  private static Operand typed(Body body, Expression argument) {
    return argument instanceof Identifier name
        ? body.shown(name, body.variables.read(name, true, null))
        : body.expressions.value(argument);
  }

  static Operand binary(Body body, Expression.Binary node, @Nullable Register hint) {
    Code code = body.code;
    int mark = code.mark();
    return switch (node.operator()) {
      case "==", "===" -> equality(body, node, hint);
      case "!=", "!==" -> {
        Operand equal = equality(body, node, null);
        yield code.unary(node.place(), code.result(mark, hint), UnaryOperator.NOT, equal);
      }
      default -> {
        Operand left = body.expressions.held(node.left(), node.place().end());
        Operand right = body.expressions.value(node.right());
        yield code.binary(
            node.place(),
            code.result(mark, hint),
            BinaryOperator.spelled(node.operator()),
            left,
            right);
      }
    };
  }

  /** Whether the two sides are equal, whichever of the four operators asks. */
  static Operand equality(Body body, Expression.Binary node, @Nullable Register hint) {
    Code code = body.code;
    Place place = node.place();
    int mark = code.mark();
    boolean mirrored = node.left() instanceof Literal;
    if ((mirrored ? node.right() : node.left()) instanceof Expression.Unary typeOf
        && typeOf.operator().equals("typeof")
        && (mirrored ? node.left() : node.right()) instanceof Literal type) {
      UnaryOperator test = typeTest(type.value());
      if (test != null) {
        Operand value = typed(body, typeOf.argument());
        if (body.unit.probes().areOn()) {
          body.shown(typeOf, code.unary(typeOf.place(), null, UnaryOperator.TYPEOF, value));
          body.shown(type, new Constant(type.value()));
        }
        return code.unary(place, code.result(mark, hint), test, value);
      }
    }
    Operand left = body.expressions.held(node.left(), place.end());
    Operand right = body.expressions.value(node.right());
    Register target = code.result(mark, hint);
    if (node.operator().length() == 3) {
      return code.binary(place, target, BinaryOperator.STRICT_EQUAL, left, right);
    }
    if (isNullish(left) || isNullish(right)) {
      return code.unary(place, target, UnaryOperator.IS_NULLISH, isNullish(left) ? right : left);
    }
    return code.binary(place, target, BinaryOperator.LOOSE_EQUAL, left, right);
  }

  private static boolean isNullish(Operand operand) {
    return operand instanceof Constant constant && constant.value() instanceof Nullish;
  }

  private static @Nullable UnaryOperator typeTest(Object type) {
    return switch (type instanceof String name ? name : "") {
      case "undefined" -> UnaryOperator.TYPEOF_UNDEFINED;
      case "boolean" -> UnaryOperator.TYPEOF_BOOLEAN;
      case "number" -> UnaryOperator.TYPEOF_NUMBER;
      case "string" -> UnaryOperator.TYPEOF_STRING;
      case "bigint" -> UnaryOperator.TYPEOF_BIGINT;
      case "symbol" -> UnaryOperator.TYPEOF_SYMBOL;
      case "function" -> UnaryOperator.TYPEOF_FUNCTION;
      case "object" -> UnaryOperator.TYPEOF_OBJECT;
      default -> null;
    };
  }
}
