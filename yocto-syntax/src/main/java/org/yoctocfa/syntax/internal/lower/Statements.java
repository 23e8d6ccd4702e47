package org.yoctocfa.syntax.internal.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.core.BinaryOperator;
import org.yoctocfa.syntax.internal.core.Fault;
import org.yoctocfa.syntax.internal.core.Operand;
import org.yoctocfa.syntax.internal.core.Operand.Constant;
import org.yoctocfa.syntax.internal.core.Operand.Register;
import org.yoctocfa.syntax.internal.core.Primitive;
import org.yoctocfa.syntax.internal.core.UnaryOperator;
import org.yoctocfa.syntax.internal.scope.Binding;
import org.yoctocfa.syntax.internal.scope.EvalDeclarations;
import org.yoctocfa.syntax.internal.scope.EvalVariable;
import org.yoctocfa.syntax.internal.scope.Scope;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Lowers statements. */
final class Statements {
  private final Body body;

  /** Holds the completion value, in the part of a script that can still decide it. */
  private @Nullable Register completion;

  Statements(Body body) {
    this.body = body;
  }

  /** Lowers a script, and returns its completion value. */
  Operand completionOf(List<Statement> statements, Place place) {
    int last = statements.size() - 1;
    while (last > 0 && !surelyHasValue(statements.get(last))) {
      last--;
    }
    last = Math.max(last, 0);
    lower(statements.subList(0, last));
    Register value = body.code.move(place, body.code.temporary(), Operand.UNDEFINED);
    completion = value;
    lower(statements.subList(last, statements.size()));
    return value;
  }

  private static boolean surelyHasValue(Statement statement) {
    return statement instanceof Statement.Evaluate || startsValueAnew(statement);
  }

  private static boolean startsValueAnew(Statement statement) {
    return statement instanceof Statement.If
        || statement instanceof Statement.Switch
        || statement instanceof Statement.Try
        || statement instanceof Statement.With
        || Loops.isLoop(statement);
  }

  void clearCompletion(Place place) {
    if (completion != null) {
      body.code.move(place, completion, Operand.UNDEFINED);
    }
  }

  void lower(List<Statement> statements) {
    for (Statement statement : statements) {
      lower(statement, List.of());
    }
  }

  void lower(Statement statement, List<String> labels) {
    int mark = body.code.mark();
    Place place = statement.place();
    if (startsValueAnew(statement)) {
      clearCompletion(place);
    }
    if (statement instanceof Statement.Evaluate s) {
      body.expressions.into(completion, s.expression());
    } else if (statement instanceof Statement.Variables s) {
      variables(s);
    } else if (statement instanceof Statement.Return s) {
      Operand value = s.value() == null ? Operand.UNDEFINED : body.expressions.value(s.value());
      if (body.suspension != null && s.value() != null) {
        value = body.suspension.returning(place, value);
      }
      body.control.returnValue(place, value);
    } else if (statement instanceof Statement.If s) {
      conditional(s);
    } else if (statement instanceof Statement.Block s) {
      block(s, s.body());
    } else if (statement instanceof Statement.FunctionDeclaration s) {
      function(s);
    } else if (statement instanceof Statement.ClassDeclaration s) {
      Operand value = new Classes(body, s.definition()).lower(new Constant(""));
      body.variables.write(Objects.requireNonNull(s.definition().name()), value);
    } else if (Loops.isLoop(statement)) {
      new Loops(body, labels, place).lower(statement);
    } else if (statement instanceof Statement.Switch s) {
      switchStatement(s);
    } else if (statement instanceof Statement.Labelled s) {
      labelled(s, labels);
    } else if (statement instanceof Statement.Break s) {
      body.control.jump(place, s.label(), false);
    } else if (statement instanceof Statement.Continue s) {
      body.control.jump(place, s.label(), true);
    } else if (statement instanceof Statement.Throw s) {
      body.code.throwValue(place, body.expressions.value(s.value()), false);
    } else if (statement instanceof Statement.Try s) {
      new Tries(body, s).lower();
    } else if (statement instanceof Statement.With s) {
      with(s);
    }
    body.code.release(mark);
  }

  private void block(Node node, List<Statement> statements) {
    Scope scope = body.unit.scopes().scope(node);
    int mark = body.variables.enter(scope, node.place());
    lower(statements);
    body.variables.leave(scope, mark);
  }

  /** Lowers a {@code finally} block, whose completion value counts only if it jumps away. */
  void finalizer(Statement.Block block) {
    Code code = body.code;
    Register value = completion;
    if (value == null) {
      block(block, block.body());
      return;
    }
    int mark = code.mark();
    Register saved = code.move(block.place(), code.temporary(), value);
    clearCompletion(block.place());
    block(block, block.body());
    code.move(block.place(), value, saved);
    code.release(mark);
  }

  private void variables(Statement.Variables statement) {
    int mark = body.code.mark();
    for (Node.Declarator declarator : statement.declarators()) {
      if (declarator.initializer() != null) {
        body.targets.assign(declarator.place(), declarator.target(), declarator.initializer());
      } else if (statement.kind() != Statement.Variables.Kind.VAR) {
        body.targets.bind(declarator.target(), Operand.UNDEFINED);
      }
      body.code.release(mark);
    }
  }

  private void function(Statement.FunctionDeclaration statement) {
    // One that a later function of the same name hides is never made, but is still reported.
    Functions.nested(body, statement.function(), "");
    Scope.Copy copy = body.unit.scopes().blockFunction(statement);
    EvalDeclarations declarations = body.unit.scopes().evalDeclarations();
    EvalVariable outer = declarations.blockVariable(statement.function());
    Place place = statement.place();
    if (copy != null) {
      body.variables.assign(place, copy.to(), body.variables.read(place, copy.from(), null));
    } else if (outer != null) {
      Binding own = declarations.blockFunction(statement.function());
      Evals.assign(body, place, outer, body.variables.read(place, own, null));
    }
  }

  private void with(Statement.With statement) {
    Place place = Code.before(statement.object());
    Operand value = body.expressions.value(statement.object());
    String message = "Cannot convert undefined or null to object";
    body.code.require(
        place, UnaryOperator.IS_NULLISH, value, false, Fault.OTHER_TYPE_ERROR, message);
    Operand object = body.code.operate(place, null, Primitive.TO_OBJECT, value);
    Scope scope = Objects.requireNonNull(body.unit.scopes().scope(statement));
    int mark = body.variables.enter(scope, place);
    body.variables.initialize(place, scope.bindings().get(0), object);
    lower(statement.body(), List.of());
    body.variables.leave(scope, mark);
  }

  private void conditional(Statement.If statement) {
    JumpLabel otherwise = new JumpLabel();
    body.conditions.jumpUnless(statement.test(), otherwise);
    branch(statement.consequent());
    if (statement.alternate() == null) {
      body.code.bind(otherwise);
    } else {
      JumpLabel end = new JumpLabel();
      body.code.jump(statement.place(), end);
      body.code.bind(otherwise);
      branch(statement.alternate());
      body.code.bind(end);
    }
  }

  private void branch(Statement branch) {
    if (branch instanceof Statement.FunctionDeclaration) {
      block(branch, List.of(branch));
    } else {
      lower(branch, List.of());
    }
  }

  private void labelled(Statement.Labelled statement, List<String> outer) {
    List<String> labels = new ArrayList<>(outer);
    labels.add(statement.label());
    JumpLabel end = new JumpLabel();
    body.control.push(List.of(statement.label()), false, body.control.destination(end), null);
    lower(statement.body(), labels);
    body.control.pop();
    body.code.bind(end);
  }

  private void switchStatement(Statement.Switch statement) {
    Code code = body.code;
    Place place = statement.place();
    int testsEnd = place.start();
    for (Node.Case clause : statement.cases()) {
      testsEnd = clause.test() == null ? testsEnd : clause.test().place().end();
    }
    Operand value = body.expressions.held(statement.discriminant(), testsEnd);
    Scope scope = body.unit.scopes().scope(statement);
    int outside = body.variables.enter(scope, place);
    JumpLabel end = new JumpLabel();
    JumpLabel otherwise = end;
    List<JumpLabel> starts = new ArrayList<>();
    for (Node.Case clause : statement.cases()) {
      JumpLabel start = new JumpLabel();
      starts.add(start);
      if (clause.test() == null) {
        otherwise = start;
      } else {
        int mark = code.mark();
        Place at = clause.test().place();
        Operand test = body.expressions.value(clause.test());
        code.jumpIf(
            at, code.binary(at, null, BinaryOperator.STRICT_EQUAL, value, test), true, start);
        code.release(mark);
      }
    }
    code.jump(place, otherwise);
    body.control.push(List.of(), true, body.control.destination(end), null);
    for (int i = 0; i < starts.size(); i++) {
      code.bind(starts.get(i));
      lower(statement.cases().get(i).body());
    }
    body.control.pop();
    code.bind(end);
    body.variables.leave(scope, outside);
  }
}
