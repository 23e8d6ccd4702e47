package org.yoctocfa.concrete.internal.pure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.machine.Primitives;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;

/** The partial function δ, with the coercions of Figure 9. Null is where it is undefined. */
final class Delta {
  private final IntConsumer work;

  Delta(IntConsumer work) {
    this.work = work;
  }

  /** How many of a term's parts δ needs as values; 0 if the term is no operation. */
  static int operands(Expr term) {
    return switch (term.form()) {
      case UNARY, LENGTH, CONDITIONAL -> 1;
      case BINARY, GET, CONCAT -> 2;
      default -> 0;
    };
  }

  /** Whether a term is a value to δ, which never looks at the elements of a list or a map. */
  static boolean isOperand(Expr term) {
    return term.isValue() || term.form().isConstructor();
  }

  @Nullable Expr apply(Expr term) {
    Expr first = term.part(0);
    return switch (term.form()) {
      case LENGTH -> isList(first) ? constant(term, (double) elements(first).size()) : null;
      case CONCAT -> isList(first) && isList(term.part(1)) ? concat(first, term.part(1)) : null;
      case GET -> get(term, first, term.part(1));
      case CONDITIONAL -> coerces(first) ? term.part(toBoolean(first) ? 1 : 2) : null;
      case UNARY -> coerces(first) ? constant(term, unary(term.operator(), first)) : null;
      default -> {
        Expr second = term.part(1);
        if (term.operator().equals("==")) {
          yield equality(term, first, second);
        }
        yield coerces(first) && coerces(second)
            ? constant(term, binary(term.operator(), first, second))
            : null;
      }
    };
  }

  private static Object unary(String operator, Expr value) {
    return operator.equals("!") ? (Object) !toBoolean(value) : (Object) (-toNumber(value));
  }

  private static Object binary(String operator, Expr left, Expr right) {
    return switch (operator) {
      case "&&" -> toBoolean(left) && toBoolean(right);
      case "||" -> toBoolean(left) || toBoolean(right);
      case "+" -> toNumber(left) + toNumber(right);
      case "-" -> toNumber(left) - toNumber(right);
      case "*" -> toNumber(left) * toNumber(right);
      default -> toNumber(right) == 0 ? Double.NaN : toNumber(left) / toNumber(right);
    };
  }

  /**
   * "V = W", read so that no strategy can tell itself from another: elements are compared once they
   * are evaluated, and functions only if substitution cannot have changed them.
   */
  private Expr equality(Expr term, Expr left, Expr right) {
    if (left.form() != right.form()) {
      return constant(term, false);
    } else if (left.is(Form.CONSTANT)) {
      return constant(term, Primitives.strictEquals(left.label(), right.label()));
    } else if (left.is(Form.FUNCTION)) {
      Expr written = left.original();
      work.accept(written.size());
      return constant(
          term, written.freeVariables().isEmpty() && written.isAlphaEquivalent(right.original()));
    } else if (left.is(Form.MAP) && !left.keys().equals(right.keys())) {
      return constant(term, false);
    }
    work.accept(left.parts().size());
    Expr rest = null;
    for (int i = left.parts().size() - 1; i >= 0; i--) {
      Expr pair = term.with(List.of(), List.of(left.part(i), right.part(i)));
      rest =
          rest == null
              ? pair
              : Expr.of(Form.CONDITIONAL, term.place(), pair, rest, constant(term, false));
    }
    return rest == null ? constant(term, true) : rest;
  }

  private @Nullable Expr get(Expr term, Expr collection, Expr key) {
    if (!key.is(Form.CONSTANT)) {
      return null;
    } else if (collection.is(Form.MAP)) {
      int index = collection.keys().indexOf(key.label());
      work.accept(index / 16);
      return index < 0 ? null : collection.part(index);
    } else if (collection.is(Form.CONS) && key.label() instanceof Double index) {
      return index == 0
          ? collection.part(0)
          : term.with(List.of(), List.of(collection.part(1), constant(key, index - 1)));
    }
    return null;
  }

  private Expr concat(Expr first, Expr second) {
    List<Expr> elements = elements(first);
    Expr list = second;
    for (int i = elements.size() - 1; i >= 0; i--) {
      list = Expr.of(Form.CONS, first.place(), elements.get(i), list);
      work.accept(list.weight());
    }
    return list;
  }

  private List<Expr> elements(Expr list) {
    List<Expr> elements = new ArrayList<>();
    for (Expr rest = list; rest.is(Form.CONS); rest = rest.part(1)) {
      elements.add(rest.part(0));
    }
    work.accept(elements.size() / 4);
    return elements;
  }

  private static boolean isList(Expr value) {
    return value.is(Form.EMPTY) || value.is(Form.CONS);
  }

  private static boolean coerces(Expr value) {
    return !value.form().isConstructor();
  }

  private static double toNumber(Expr value) {
    return value.is(Form.FUNCTION) ? Double.NaN : Primitives.toNumber(value.label());
  }

  private static boolean toBoolean(Expr value) {
    return value.is(Form.FUNCTION) || Primitives.toBoolean(value.label());
  }

  private static Expr constant(Expr at, Object value) {
    return Expr.constant(value, at.place());
  }
}
