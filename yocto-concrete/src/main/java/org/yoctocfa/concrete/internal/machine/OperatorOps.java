package org.yoctocfa.concrete.internal.machine;

import java.math.BigInteger;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** The operators. Each does what it can on primitives, and leaves objects to its slow path. */
final class OperatorOps {
  private OperatorOps() {}

  static class Unary extends Op {
    private final UnaryOperator operator;
    final Fetch operand;

    Unary(Instruction.Unary unary) {
      super(unary);
      operator = unary.operator();
      operand = new Fetch(unary.operand());
    }

    @Override
    Op run(Frame frame) {
      Object value = operand.read(frame);
      if (!(value instanceof JsObject || value instanceof JsSymbol)) {
        return give(frame, Primitives.unary(operator, standIn(value)));
      }
      boolean symbol = value instanceof JsSymbol;
      boolean function = value instanceof JsFunction;
      return switch (operator) {
        case TYPEOF -> give(frame, symbol ? "symbol" : function ? "function" : "object");
        case IS_OBJECT -> give(frame, !symbol);
        case TYPEOF_SYMBOL -> give(frame, symbol);
        case TYPEOF_FUNCTION -> give(frame, function);
        case TYPEOF_OBJECT -> give(frame, !symbol && !function);
        case NOT,
            IS_NULLISH,
            TYPEOF_UNDEFINED,
            TYPEOF_BOOLEAN,
            TYPEOF_NUMBER,
            TYPEOF_BIGINT,
            TYPEOF_STRING ->
            give(frame, false);
        case TO_KEY -> symbol ? give(frame, value) : slowPath(frame, operator.slowPath(), value);
        case TO_NUMBER, TO_NUMERIC, INCREMENT, DECREMENT, NEGATE, BIT_NOT, TO_STRING ->
            slowPath(frame, operator.slowPath(), value);
      };
    }

    /** A test of type or truth is the same for all ropes, and so need not flatten one. */
    private Object standIn(Object primitive) {
      if (primitive instanceof Rope) {
        return operator.slowPath() == null ? "rope" : primitive.toString();
      }
      return primitive;
    }
  }

  /** {@code ++} and {@code --}, which most loops have. */
  static final class Count extends Unary {
    private final double step;

    Count(Instruction.Unary unary, double step) {
      super(unary);
      this.step = step;
    }

    @Override
    Op run(Frame frame) {
      return operand.read(frame) instanceof Double number
          ? give(frame, number + step)
          : super.run(frame);
    }
  }

  private abstract static class Binary extends Op {
    final BinaryOperator operator;
    final Fetch left;
    final Fetch right;

    Binary(Instruction.Binary binary) {
      super(binary);
      operator = binary.operator();
      left = new Fetch(binary.left());
      right = new Fetch(binary.right());
    }

    final Op slowPath(Frame frame, Object a, Object b) {
      return slowPath(frame, operator.slowPath(), a, b);
    }

    final Op convert(Frame frame, Object a, Object b) {
      return hasIdentity(a) || hasIdentity(b)
          ? slowPath(frame, a, b)
          : give(frame, Primitives.binary(operator, Rope.flat(a), Rope.flat(b)));
    }
  }

  static final class Numeric extends Binary {
    Numeric(Instruction.Binary binary) {
      super(binary);
    }

    @Override
    Op run(Frame frame) {
      Object a = left.read(frame);
      Object b = right.read(frame);
      return a instanceof Double x && b instanceof Double y
          ? give(frame, Primitives.numeric(operator, x, y))
          : convert(frame, a, b);
    }
  }

  static final class Add extends Binary {
    Add(Instruction.Binary binary) {
      super(binary);
    }

    @Override
    Op run(Frame frame) {
      Object a = left.read(frame);
      Object b = right.read(frame);
      if (a instanceof Double x && b instanceof Double y) {
        return give(frame, x + y);
      } else if ((Rope.isString(a) || Rope.isString(b)) && !hasIdentity(a) && !hasIdentity(b)) {
        return give(frame, frame.code.realm.checkLength(Rope.concat(text(a), text(b))));
      }
      return convert(frame, a, b);
    }

    private static Object text(Object primitive) {
      return primitive instanceof Rope ? primitive : Primitives.toString(primitive);
    }
  }

  static final class StrictEqual extends Binary {
    StrictEqual(Instruction.Binary binary) {
      super(binary);
    }

    @Override
    Op run(Frame frame) {
      return give(frame, strictEquals(left.read(frame), right.read(frame)));
    }
  }

  static final class LooseEqual extends Binary {
    LooseEqual(Instruction.Binary binary) {
      super(binary);
    }

    @Override
    Op run(Frame frame) {
      Object a = left.read(frame);
      Object b = right.read(frame);
      if (a instanceof Nullish || b instanceof Nullish) {
        return give(frame, a instanceof Nullish && b instanceof Nullish);
      } else if (a instanceof JsObject != b instanceof JsObject) {
        return slowPath(frame, a, b);
      } else if (hasIdentity(a) || hasIdentity(b) || (Rope.isString(a) && Rope.isString(b))) {
        return give(frame, strictEquals(a, b));
      }
      return give(frame, Primitives.looseEquals(Rope.flat(a), Rope.flat(b)));
    }
  }

  static final class In extends Binary {
    In(Instruction.Binary binary) {
      super(binary);
    }

    @Override
    Op run(Frame frame) {
      Object key = left.read(frame);
      Object holder = right.read(frame);
      if (holder instanceof JsObject object && !(key instanceof JsObject)) {
        boolean dense = object.element(Keys.smallIndex(key)) != null;
        boolean found = dense || object.lookUp(Keys.of(key)) != null;
        JsObject proxy = found ? null : object.proxyInChain();
        if (proxy != null && Access.isClaimed(object, Keys.of(key))) {
          proxy = null;
        }
        return proxy == null ? give(frame, found) : slowPath(frame, "proxyHas", proxy, key);
      }
      return slowPath(frame, key, holder);
    }
  }

  static final class InstanceOf extends Binary {
    private final ReadCache method;
    private final ReadCache prototype = ReadCache.own("prototype");
    private final Object original;

    InstanceOf(Instruction.Binary binary, Realm realm) {
      super(binary);
      method = ReadCache.inherited(realm.intrinsic("Symbol.hasInstance"));
      original = realm.intrinsic("Function.prototype[Symbol.hasInstance]");
    }

    @Override
    Op run(Frame frame) {
      Object value = left.read(frame);
      Object type = right.read(frame);
      if (type instanceof JsFunction function
          && !mayBeBound(function)
          && method.read(function) == original
          && prototype.read(function) instanceof JsObject wanted
          && !(value instanceof JsObject instance && instance.proxyInChain() != null)) {
        JsObject ancestor = value instanceof JsObject object ? object.prototype : null;
        while (ancestor != null && ancestor != wanted) {
          ancestor = ancestor.prototype;
        }
        return give(frame, ancestor != null);
      }
      return slowPath(frame, value, type);
    }

    private static boolean mayBeBound(JsFunction function) {
      return function.origin() instanceof Site && function.function().isBuiltIn();
    }
  }

  private static boolean hasIdentity(Object value) {
    return value instanceof JsObject || value instanceof JsSymbol;
  }

  private static boolean strictEquals(Object a, Object b) {
    if (a instanceof Double x) {
      return b instanceof Double y && x.doubleValue() == y.doubleValue();
    } else if (Rope.isString(a)) {
      return Rope.isString(b)
          && Rope.length(a) == Rope.length(b)
          && a.toString().equals(b.toString());
    }
    return a == b || ((a instanceof Boolean || a instanceof BigInteger) && a.equals(b));
  }
}
