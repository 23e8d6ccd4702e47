package org.yoctocfa.concrete.internal.scopes;

import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.concrete.internal.paper.Derivation;
import org.yoctocfa.concrete.internal.paper.Notation;
import org.yoctocfa.concrete.internal.paper.StepCounter;
import org.yoctocfa.concrete.scopes.Reference;
import org.yoctocfa.concrete.scopes.ReferenceException;
import org.yoctocfa.concrete.scopes.Value;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;

/**
 * Evaluates expressions. An identifier gives a reference, which its user reads, writes or deletes.
 */
final class ExpressionEvaluator {
  /** How many environments a lookup passes over for one unit of work. */
  private static final int LINKS_PER_UNIT = 8;

  private final Evaluator statements;
  private final StepCounter run;
  private final Derivation derivation;
  private final Operations operations;

  private record Conclusion(String rule, Value value) {}

  ExpressionEvaluator(Evaluator statements, StepCounter run, Derivation derivation) {
    this.statements = statements;
    this.run = run;
    this.derivation = derivation;
    this.operations = new Operations(run);
  }

  Value evaluate(Expression node, ExecutionContext scope) {
    derivation.open();
    Conclusion conclusion;
    try {
      conclusion = apply(node, scope);
    } catch (ReferenceException error) {
      throw run.failure(String.valueOf(error.getMessage()), node.place());
    }
    return derivation.conclude(
        conclusion.rule(), scope, node.place(), node.place(), conclusion.value());
  }

  private Conclusion apply(Expression node, ExecutionContext scope) {
    if (node instanceof Expression.Literal literal) {
      return new Conclusion("Literal", new PrimitiveValue(literal.value()));
    } else if (node instanceof Expression.Identifier) {
      return new Conclusion("GetValue", reference(node, scope).get());
    } else if (node instanceof Expression.Function function) {
      return new Conclusion(
          "Function", new ScopedFunction(function, scope.environment(), function.name() != null));
    } else if (node instanceof Expression.Call call) {
      return new Conclusion("Call", call(call, scope));
    } else if (node instanceof Expression.Assignment assignment) {
      return new Conclusion("Assign", assign(assignment, scope));
    } else if (node instanceof Expression.Update update) {
      return new Conclusion("Update", update(update, scope));
    } else if (node instanceof Expression.Unary unary) {
      return unary(unary, scope);
    } else if (node instanceof Expression.Binary binary) {
      Value left = evaluate(binary.left(), scope);
      return new Conclusion(
          "Binary", operations.binary(binary.operator(), left, evaluate(binary.right(), scope)));
    } else if (node instanceof Expression.Logical logical) {
      Value left = evaluate(logical.left(), scope);
      return new Conclusion(
          "Logical",
          Operations.shortCircuits(logical.operator(), left)
              ? left
              : evaluate(logical.right(), scope));
    } else if (node instanceof Expression.Conditional choice) {
      boolean holds = Operations.toBoolean(evaluate(choice.test(), scope));
      return new Conclusion(
          "Conditional", evaluate(holds ? choice.consequent() : choice.alternate(), scope));
    }
    List<Value> values = evaluateAll(((Expression.Sequence) node).expressions(), scope);
    return new Conclusion("Sequence", values.get(values.size() - 1));
  }

  private Reference reference(Node identifier, ExecutionContext scope) {
    Reference reference =
        scope.environment().lookUp(((Expression.Identifier) identifier).name(), scope.strict());
    run.work(reference.distance() / LINKS_PER_UNIT);
    return reference;
  }

  private Conclusion unary(Expression.Unary unary, ExecutionContext scope) {
    Expression argument = unary.argument();
    if (argument instanceof Expression.Identifier) {
      if (unary.operator().equals("delete")) {
        return new Conclusion("Delete", Value.of(reference(argument, scope).delete()));
      } else if (unary.operator().equals("typeof") && reference(argument, scope).base().isEmpty()) {
        return new Conclusion("Unary", Value.of("undefined"));
      }
    }
    return new Conclusion("Unary", operations.unary(unary.operator(), evaluate(argument, scope)));
  }

  private Value assign(Expression.Assignment assignment, ExecutionContext scope) {
    Reference target = reference(assignment.target(), scope);
    String operator = assignment.operator().substring(0, assignment.operator().length() - 1);
    Value value;
    switch (operator) {
      case "" -> value = evaluate(assignment.value(), scope);
      case "&&", "||", "??" -> {
        if (Operations.shortCircuits(operator, target.get())) {
          return target.get();
        }
        value = evaluate(assignment.value(), scope);
      }
      default ->
          value = operations.binary(operator, target.get(), evaluate(assignment.value(), scope));
    }
    set(target, value);
    return value;
  }

  private Value update(Expression.Update update, ExecutionContext scope) {
    Reference target = reference(update.target(), scope);
    double before = operations.toNumber(target.get());
    double after = update.operator().equals("++") ? before + 1 : before - 1;
    set(target, Value.of(after));
    return Value.of(update.prefix() ? after : before);
  }

  private void set(Reference target, Value value) {
    if (target.base().isEmpty()) {
      // A new global is handed to each copy on the way out.
      run.work(derivation.depth());
    }
    target.set(value);
  }

  private Value call(Expression.Call call, ExecutionContext scope) {
    Value callee = evaluate(call.callee(), scope);
    List<Value> arguments = evaluateAll(call.arguments(), scope);
    if (!(callee instanceof ScopedFunction closure)) {
      throw run.failure(
          "TypeError: " + Notation.of(call.callee().place()) + " is not a function", call.place());
    }
    return statements.call(closure, arguments, scope);
  }

  private List<Value> evaluateAll(List<Expression> nodes, ExecutionContext scope) {
    List<Value> values = new ArrayList<>();
    for (Expression node : nodes) {
      values.add(evaluate(node, scope));
    }
    return values;
  }
}
