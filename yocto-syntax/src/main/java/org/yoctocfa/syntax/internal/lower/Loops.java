package org.yoctocfa.syntax.internal.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.scope.Scope;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Lowers one loop. */
final class Loops {
  private final Body body;
  private final Code code;
  private final List<String> labels;
  private final Place place;
  private final JumpLabel end = new JumpLabel();
  private final Control.Destination exit;

  Loops(Body body, List<String> labels, Place place) {
    this.body = body;
    this.code = body.code;
    this.labels = labels;
    this.place = place;
    this.exit = body.control.destination(end);
  }

  static boolean isLoop(Statement statement) {
    return statement instanceof Statement.For
        || statement instanceof Statement.While
        || statement instanceof Statement.DoWhile
        || statement instanceof Statement.ForIn
        || statement instanceof Statement.ForOf;
  }

  void lower(Statement loop) {
    Scope scope = body.unit.scopes().scope(loop);
    int mark = body.variables.enter(scope, place);
    if (loop instanceof Statement.For s) {
      forLoop(s, scope);
    } else if (loop instanceof Statement.While s) {
      JumpLabel head = code.head();
      body.conditions.jumpUnless(s.test(), end);
      round(s.body());
      code.jump(place, head);
    } else if (loop instanceof Statement.DoWhile s) {
      JumpLabel head = code.head();
      round(s.body());
      body.conditions.jumpUnless(s.test(), end);
      code.jump(place, head);
    } else if (loop instanceof Statement.ForIn s) {
      forIn(s, scope);
    } else if (loop instanceof Statement.ForOf s) {
      forOf(s, scope);
    }
    code.bind(end);
    body.variables.leave(scope, mark);
  }

  private void round(Statement statement) {
    JumpLabel next = new JumpLabel();
    body.control.push(labels, true, exit, body.control.destination(next));
    body.statements.lower(statement, List.of());
    body.control.pop();
    code.bind(next);
  }

  private void forLoop(Statement.For loop, @Nullable Scope scope) {
    if (loop.initializer() instanceof Statement variables) {
      body.statements.lower(variables, List.of());
    } else if (loop.initializer() instanceof Expression expression) {
      body.expressions.effect(expression);
    }
    if (scope != null && scope.isCapturedByInitializer()) {
      body.variables.renew(scope, place);
    }
    JumpLabel head = code.head();
    if (loop.test() != null) {
      body.conditions.jumpUnless(loop.test(), end);
    }
    round(loop.body());
    if (scope != null) {
      body.variables.renew(scope, place);
    }
    if (loop.update() != null) {
      body.expressions.effect(loop.update());
    }
    code.jump(place, head);
  }

  private void forIn(Statement.ForIn loop, @Nullable Scope scope) {
    if (loop.target() instanceof Statement.Variables variables
        && variables.kind() == Statement.Variables.Kind.VAR) {
      body.statements.lower(variables, List.of());
    }
    Place at = Code.before(loop.object());
    Operand value = body.expressions.value(loop.object());
    code.jumpIf(at, UnaryOperator.IS_NULLISH, value, true, end);
    Register object = code.operate(at, null, Primitive.TO_OBJECT, value);
    Register names = code.operate(at, null, Primitive.FOR_IN_NAMES, object);
    Register count = code.operate(at, null, Primitive.OWN_VALUE, names, new Constant("length"));
    Register index = code.move(at, code.temporary(), new Constant(0.0));
    Register test = code.temporary();
    JumpLabel head = code.head();
    code.jumpIf(at, code.binary(at, test, BinaryOperator.LESS, index, count), false, end);
    Register name = code.operate(at, null, Primitive.OWN_VALUE, names, index);
    code.binary(at, index, BinaryOperator.ADD, index, new Constant(1.0));
    // A property that has been deleted meanwhile is not visited.
    JumpLabel next = new JumpLabel();
    code.jumpIf(at, code.operate(at, test, Primitive.STILL_HAS, object, name), false, next);
    bind(loop.target(), scope, name);
    round(loop.body());
    code.bind(next);
    code.jump(place, head);
  }

  private void forOf(Statement.ForOf loop, @Nullable Scope scope) {
    Place at = Code.before(loop.iterable());
    Operand iterable = body.expressions.value(loop.iterable());
    Register iterator =
        code.helper(
            at,
            null,
            loop.isAwait() ? "getAsyncIterator" : "getIterator",
            iterable,
            Iteration.describe(loop.iterable()));
    Register next = code.get(new Site(at), null, iterator, new Constant("next"));
    JumpLabel head = code.head();
    Register value;
    if (loop.isAwait()) {
      Operand result =
          body.suspension().await(at, code.helper(at, null, "callNext", iterator, next));
      value = code.helper(at, null, "valueOfResult", result);
    } else {
      value = code.helper(at, null, "iteratorStep", iterator, next);
    }
    Operand marker = new Operand.Intrinsic("iterationEnd");
    code.jumpIf(at, code.binary(at, null, BinaryOperator.STRICT_EQUAL, value, marker), true, end);
    Control.Cleanup cleanup = body.control.openCleanup();
    bind(loop.target(), scope, value);
    round(loop.body());
    body.control.closeCleanup();
    code.jump(place, head);
    code.handle(at, cleanup.handler(), cleanup.value());
    close(loop, iterator, true);
    code.throwValue(at, cleanup.value(), true);
    for (Control.Exit way : cleanup.exits()) {
      code.bind(way.pad());
      close(loop, iterator, false);
      body.control.resume(way);
    }
  }

  private void close(Statement.ForOf loop, Operand iterator, boolean afterException) {
    Place at = Code.before(loop.iterable());
    if (loop.isAwait()) {
      body.suspension().close(at, iterator, afterException);
    } else {
      code.perform(at, afterException ? "abandonIterator" : "closeIterator", iterator);
    }
  }

  private void bind(Node target, @Nullable Scope scope, Operand value) {
    if (scope != null) {
      body.variables.declare(scope, place);
    }
    body.targets.bind(
        target instanceof Statement.Variables variables
            ? variables.declarators().get(0).target()
            : (Pattern) target,
        value);
  }
}
