package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.tree.Expression;

/** Lowers lists that may spread an iterable: array literals, and arguments. */
final class Iteration {
  /** Further elements are appended one by one, so that a huge literal needs no huge frame. */
  private static final int MOST_REGISTERS = 256;

  private static final int LONGEST_DESCRIPTION = 60;

  private Iteration() {}

  static Register array(Body body, Place place, List<Expression> elements) {
    Code code = body.code;
    int mark = code.mark();
    List<Operand> first = new ArrayList<>();
    for (Expression element : elements) {
      if (element instanceof Expression.Spread
          || element instanceof Expression.Elision
          || code.mark() - mark >= MOST_REGISTERS) {
        break;
      }
      first.add(body.expressions.held(element, place.end()));
    }
    Register array = code.result(mark, null);
    code.emit(new Instruction.NewArray(new Site(place), array, List.copyOf(first)));
    for (Expression element : elements.subList(first.size(), elements.size())) {
      append(body, array, element);
    }
    return array;
  }

  private static void append(Body body, Register array, Expression element) {
    Code code = body.code;
    Place place = element.place();
    int mark = code.mark();
    if (element instanceof Expression.Spread spread) {
      Operand iterable = body.expressions.value(spread.argument());
      code.perform(place, "appendAll", array, iterable, describe(spread.argument()));
    } else if (element instanceof Expression.Elision) {
      Operand key = new Constant("length");
      Register length = code.operate(place, null, Primitive.OWN_VALUE, array, key);
      code.binary(place, length, BinaryOperator.ADD, length, new Constant(1.0));
      code.define(place, array, key, length, Attributes.LENGTH);
    } else {
      code.perform(place, Primitive.APPEND, array, body.expressions.value(element));
    }
    code.release(mark);
  }

  /** What the error calls an expression that turns out not to be iterable. */
  static Operand describe(Expression iterable) {
    Place place = iterable.place();
    boolean isShort = place.end() - place.start() <= LONGEST_DESCRIPTION;
    return new Constant(isShort ? place.text() : "(intermediate value)");
  }
}
