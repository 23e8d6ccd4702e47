package org.yoctocfa.syntax.internal.lower;

import java.util.List;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.scope.Scope;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Lowers one {@code try} statement. */
final class Tries {
  private final Body body;
  private final Code code;
  private final Statement.Try statement;
  private final Place place;

  Tries(Body body, Statement.Try statement) {
    this.body = body;
    this.code = body.code;
    this.statement = statement;
    this.place = statement.place();
  }

  void lower() {
    Statement.Block finalizer = statement.finalizer();
    if (finalizer == null) {
      guarded();
      return;
    }
    boolean shared = body.unit.scopes().sharesFinalizer(statement);
    Control.Cleanup cleanup = body.control.openCleanup();
    if (shared) {
      code.move(place, cleanup.value(), Operand.UNDEFINED);
    }
    guarded();
    body.control.closeCleanup();
    if (shared) {
      share(finalizer, cleanup);
    } else {
      copy(finalizer, cleanup);
    }
  }

  private void guarded() {
    Node.Catch clause = statement.handler();
    if (clause == null) {
      body.statements.lower(statement.body(), List.of());
      return;
    }
    JumpLabel handler = new JumpLabel();
    JumpLabel end = new JumpLabel();
    JumpLabel outer = code.protect(handler);
    body.statements.lower(statement.body(), List.of());
    code.protect(outer);
    code.jump(place, end);
    Register thrown = code.temporary();
    code.handle(clause.place(), handler, thrown);
    body.statements.clearCompletion(clause.place());
    Scope scope = body.unit.scopes().scope(clause);
    int mark = body.variables.enter(scope, clause.place());
    if (clause.parameter() != null) {
      body.targets.bind(clause.parameter(), thrown);
    }
    body.statements.lower(clause.body(), List.of());
    body.variables.leave(scope, mark);
    code.bind(end);
  }

  /** Each way out gets its own copy, so that an analysis keeps them apart. */
  private void copy(Statement.Block finalizer, Control.Cleanup cleanup) {
    JumpLabel end = new JumpLabel();
    body.statements.finalizer(finalizer);
    code.jump(place, end);
    code.handle(place, cleanup.handler(), cleanup.value());
    body.statements.finalizer(finalizer);
    code.throwValue(place, cleanup.value(), true);
    for (Control.Exit exit : cleanup.exits()) {
      code.bind(exit.pad());
      body.statements.finalizer(finalizer);
      body.control.resume(exit);
    }
    code.bind(end);
  }

  /** All ways out pass through one copy, and a number tells which to go on with. */
  private void share(Statement.Block finalizer, Control.Cleanup cleanup) {
    List<Control.Exit> exits = cleanup.exits();
    int throwing = exits.size();
    boolean completes = code.isReachable();
    Register way = code.temporary();
    JumpLabel start = new JumpLabel();
    enter(way, -1, start);
    code.handle(place, cleanup.handler(), cleanup.value());
    enter(way, throwing, start);
    for (int i = 0; i < exits.size(); i++) {
      code.bind(exits.get(i).pad());
      enter(way, i, start);
    }
    code.bind(start);
    body.statements.finalizer(finalizer);
    Register test = code.temporary();
    for (int i = 0; i < exits.size(); i++) {
      JumpLabel other = new JumpLabel();
      jumpUnless(way, i, test, other);
      body.control.resume(exits.get(i));
      code.bind(other);
    }
    JumpLabel end = new JumpLabel();
    if (completes) {
      jumpUnless(way, throwing, test, end);
    }
    code.throwValue(place, cleanup.value(), true);
    code.bind(end);
  }

  private void enter(Register way, int number, JumpLabel start) {
    code.move(place, way, new Constant((double) number));
    code.jump(place, start);
  }

  private void jumpUnless(Register way, int number, Register test, JumpLabel to) {
    code.binary(place, test, BinaryOperator.STRICT_EQUAL, way, new Constant((double) number));
    code.jumpIf(place, test, false, to);
  }
}
