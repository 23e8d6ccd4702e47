package org.yoctocfa.concrete.internal.scopes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.paper.Derivation;
import org.yoctocfa.concrete.internal.paper.Notation;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.concrete.scopes.Environment;
import org.yoctocfa.concrete.scopes.Value;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Evaluates statements. The three scoping models differ only in their {@link Model}. */
public final class Evaluator {
  private final Model model;
  private final StepCounter run;
  private final Derivation derivation;
  private final ExpressionEvaluator expressions;

  /** The value of the last expression statement outside a function. */
  private Value last = Value.undefined();

  private int calls;

  /** A scoping model. */
  public interface Model {
    /** The environment of a function's body, or of a block, which is defined where it stands. */
    Environment enter(Environment current, Environment defining);
  }

  /** How a statement ends: with a value if it returns one. */
  private record Completion(@Nullable Value returned) implements Notation.Written {
    static final Completion NORMAL = new Completion(null);

    @Override
    public void write(Notation notation) {
      if (returned == null) {
        notation.put("normal");
      } else {
        notation.put("return ").put(returned);
      }
    }
  }

  public Evaluator(Model model, StepCounter run) {
    this.model = model;
    this.run = run;
    this.derivation = new Derivation(run);
    this.expressions = new ExpressionEvaluator(this, run, derivation);
  }

  public Value program(Node.Script script, Environment environment) {
    ExecutionContext.CONSTANTS.forEach(
        (name, value) -> {
          if (environment.lookUp(name, false).base().isEmpty()) {
            environment.declareImmutable(name, value);
          }
        });
    ExecutionContext scope = new ExecutionContext(environment, script.strict());
    derivation.open();
    sequence(script.body(), scope);
    return derivation.conclude("Program", scope, script.place(), script.place(), last);
  }

  Value call(ScopedFunction callee, List<Value> arguments, ExecutionContext caller) {
    Expression.Function function = callee.function;
    Environment environment = model.enter(caller.environment(), callee.defining);
    if (callee.bindsItself) {
      environment.declareImmutable(callee.name(), callee);
    }
    run.work(4L * function.parameters().size());
    for (int i = 0; i < function.parameters().size(); i++) {
      environment.declare(
          nameOf(function.parameters().get(i)),
          i < arguments.size() ? arguments.get(i) : Value.undefined());
    }
    ExecutionContext scope = new ExecutionContext(environment, function.strict());
    calls++;
    Value value =
        function.body() instanceof Statement.Block block
            ? sequence(block.body(), scope).returned()
            : expressions.evaluate((Expression) function.body(), scope);
    calls--;
    return value == null ? Value.undefined() : value;
  }

  /** Functions are bound on entry, as in JavaScript; a {@code var} only when it is reached. */
  private Completion sequence(List<Statement> statements, ExecutionContext scope) {
    run.work(statements.size() / 8);
    for (Statement statement : statements) {
      if (statement instanceof Statement.FunctionDeclaration) {
        execute(statement, scope);
      }
    }
    for (Statement statement : statements) {
      if (!(statement instanceof Statement.FunctionDeclaration)) {
        Completion completion = execute(statement, scope);
        if (completion.returned() != null) {
          return completion;
        }
      }
    }
    return Completion.NORMAL;
  }

  private Completion execute(Statement node, ExecutionContext scope) {
    derivation.open();
    Environment environment = scope.environment();
    Completion completion = Completion.NORMAL;
    String rule;
    if (node instanceof Statement.Evaluate statement) {
      rule = "Expression";
      Value value = expressions.evaluate(statement.expression(), scope);
      last = calls == 0 ? value : last;
    } else if (node instanceof Statement.Variables variables) {
      rule = "Var";
      run.work(variables.declarators().size());
      for (Node.Declarator declarator : variables.declarators()) {
        environment.declare(
            nameOf(declarator.target()), orUndefined(declarator.initializer(), scope));
      }
    } else if (node instanceof Statement.FunctionDeclaration declaration) {
      rule = "FunctionDeclaration";
      ScopedFunction closure = new ScopedFunction(declaration.function(), environment, false);
      environment.declare(closure.name(), closure);
    } else if (node instanceof Statement.Block block) {
      rule = "Block";
      completion =
          sequence(
              block.body(),
              new ExecutionContext(model.enter(environment, environment), scope.strict()));
    } else if (node instanceof Statement.If choice) {
      boolean holds = holds(choice.test(), scope);
      rule = holds ? "IfTrue" : "IfFalse";
      Statement branch = holds ? choice.consequent() : choice.alternate();
      completion = branch == null ? completion : execute(branch, scope);
    } else if (node instanceof Statement.While loop) {
      rule = "While";
      while (completion.returned() == null && holds(loop.test(), scope)) {
        completion = execute(loop.body(), scope);
      }
    } else if (node instanceof Statement.Return statement) {
      rule = "Return";
      completion = new Completion(orUndefined(statement.value(), scope));
    } else {
      rule = "Empty";
    }
    return derivation.conclude(rule, scope, node.place(), node.place(), completion);
  }

  private boolean holds(Expression test, ExecutionContext scope) {
    return Operations.toBoolean(expressions.evaluate(test, scope));
  }

  private Value orUndefined(@Nullable Expression expression, ExecutionContext scope) {
    return expression == null ? Value.undefined() : expressions.evaluate(expression, scope);
  }

  private static String nameOf(Pattern pattern) {
    return ((Expression.Identifier) pattern).name();
  }
}
