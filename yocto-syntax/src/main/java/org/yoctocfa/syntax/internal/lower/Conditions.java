package org.yoctocfa.syntax.internal.lower;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.tree.Expression;

/** Lowers tests and the logical operators to jumps, each test right before its branch. */
final class Conditions {
  private final Body body;

  /** Where to go, and the register that should get the deciding value on the way, if any. */
  private record Edge(JumpLabel label, @Nullable Register result) {
    Edge(JumpLabel label) {
      this(label, null);
    }

    /** The label to branch to: its own, unless a value must be moved first. */
    JumpLabel start() {
      return result == null ? label : new JumpLabel();
    }
  }

  Conditions(Body body) {
    this.body = body;
  }

  /** Goes on where a test is true, and else jumps. */
  void jumpUnless(Expression test, JumpLabel otherwise) {
    JumpLabel next = new JumpLabel();
    test(test, new Edge(next), new Edge(otherwise));
    body.code.bind(next);
  }

  /** Evaluates {@code &&}, {@code ||} or {@code ??}, into a register if one is given. */
  void logical(Expression.Logical expression, @Nullable Register result) {
    Edge end = new Edge(new JumpLabel(), result);
    test(expression, end, end);
    body.code.bind(end.label());
  }

  private void test(Expression test, Edge ifTrue, Edge ifFalse) {
    boolean onlyJumps =
        test instanceof Expression.Logical || (ifTrue != ifFalse && isNegation(test));
    if (!onlyJumps || !body.unit.probes().areOn()) {
      decide(test, ifTrue, ifFalse);
      return;
    }
    int mark = body.code.mark();
    Register value = body.code.temporary();
    Edge yes = new Edge(new JumpLabel(), value);
    Edge no = ifTrue == ifFalse ? yes : new Edge(new JumpLabel(), value);
    decide(test, yes, no);
    show(test, yes.label(), value, ifTrue);
    if (no != yes) {
      show(test, no.label(), value, ifFalse);
    }
    body.code.release(mark);
  }

  /** Shows the value of a test on its way to where it leads. */
  private void show(Expression test, JumpLabel start, Register value, Edge onward) {
    body.code.bind(start);
    body.shown(test, value);
    if (onward.result() != null) {
      body.code.move(test.place(), onward.result(), value);
    }
    body.code.jump(test.place(), onward.label());
  }

  private void decide(Expression test, Edge ifTrue, Edge ifFalse) {
    Code code = body.code;
    Place place = test.place();
    int mark = code.mark();
    if (test instanceof Expression.Logical e) {
      Edge right = new Edge(new JumpLabel());
      switch (e.operator()) {
        case "&&" -> test(e.left(), right, ifFalse);
        case "||" -> test(e.left(), ifTrue, right);
        default -> {
          Operand left = body.expressions.value(e.left());
          code.jumpIf(place, UnaryOperator.IS_NULLISH, left, true, right.label());
          branch(place, left, ifTrue, ifFalse);
          code.release(mark);
        }
      }
      code.bind(right.label());
      test(e.right(), ifTrue, ifFalse);
    } else if (ifTrue == ifFalse) {
      body.expressions.into(ifTrue.result(), test);
      code.jump(place, ifTrue.label());
    } else if (isNegation(test)) {
      JumpLabel yes = ifTrue.start();
      JumpLabel no = ifFalse.start();
      if (test instanceof Expression.Unary not) {
        test(not.argument(), new Edge(no), new Edge(yes));
      } else {
        code.branch(place, Operators.equality(body, (Expression.Binary) test, null), no, yes);
      }
      arrive(place, yes, new Constant(true), ifTrue);
      arrive(place, no, new Constant(false), ifFalse);
    } else {
      branch(place, body.expressions.value(test), ifTrue, ifFalse);
    }
    code.release(mark);
  }

  private static boolean isNegation(Expression test) {
    return (test instanceof Expression.Unary unary && unary.operator().equals("!"))
        || (test instanceof Expression.Binary binary && binary.operator().startsWith("!"));
  }

  private void branch(Place place, Operand value, Edge ifTrue, Edge ifFalse) {
    JumpLabel yes = ifTrue.start();
    if (ifTrue == ifFalse) {
      body.code.jump(place, yes);
    } else {
      JumpLabel no = ifFalse.start();
      body.code.branch(place, value, yes, no);
      arrive(place, no, value, ifFalse);
    }
    arrive(place, yes, value, ifTrue);
  }

  /** The move comes after the branch, so that it copies what the branch has left of the value. */
  private void arrive(Place place, JumpLabel start, Operand value, Edge edge) {
    if (edge.result() != null) {
      body.code.bind(start);
      body.code.move(place, edge.result(), value);
      body.code.jump(place, edge.label());
    }
  }
}
