package org.yoctocfa.concrete.internal.scopes;

import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.concrete.internal.paper.PrimitiveOperators;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.concrete.scopes.Value;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** JavaScript's operators on values. A function converts to its source text. */
final class Operations {
  private final PrimitiveOperators operators;

  Operations(StepCounter run) {
    this.operators = new PrimitiveOperators(run);
  }

  static boolean toBoolean(Value value) {
    return !(value instanceof PrimitiveValue primitive)
        || Primitives.toBoolean(primitive.content());
  }

  /** Whether {@code &&}, {@code ||} or {@code ??} is settled by its left operand. */
  static boolean shortCircuits(String operator, Value left) {
    return switch (operator) {
      case "&&" -> !toBoolean(left);
      case "||" -> toBoolean(left);
      default ->
          !(left instanceof PrimitiveValue primitive && primitive.content() instanceof Nullish);
    };
  }

  double toNumber(Value value) {
    return operators.toNumber(toPrimitive(value));
  }

  Value unary(String operator, Value value) {
    return switch (operator) {
      case "-" -> Value.of(-toNumber(value));
      case "+" -> Value.of(toNumber(value));
      case "~" -> Value.of(~Primitives.toInt32(toNumber(value)));
      case "!" -> Value.of(!toBoolean(value));
      case "typeof" ->
          Value.of(
              value instanceof PrimitiveValue primitive
                  ? Primitives.typeOf(primitive.content())
                  : "function");
      case "delete" -> Value.of(true);
      default -> Value.undefined();
    };
  }

  Value binary(String operator, Value left, Value right) {
    boolean byIdentity =
        switch (operator) {
          case "===", "!==" -> left instanceof ScopedFunction || right instanceof ScopedFunction;
          case "==", "!=" -> left instanceof ScopedFunction && right instanceof ScopedFunction;
          default -> false;
        };
    return byIdentity
        ? Value.of(left.equals(right) == operator.startsWith("="))
        : new PrimitiveValue(operators.apply(operator, toPrimitive(left), toPrimitive(right)));
  }

  private static Object toPrimitive(Value value) {
    return value instanceof ScopedFunction closure
        ? closure.function.place().text()
        : ((PrimitiveValue) value).content();
  }
}
