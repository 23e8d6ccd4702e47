package org.yoctocfa.syntax.internal.subset;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePSet;
import org.pcollections.PSet;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.term.Binder;
import org.yoctocfa.syntax.internal.term.Expr;
import org.yoctocfa.syntax.internal.term.Form;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Nullish;
import org.yoctocfa.syntax.internal.tree.Statement;

/** JavaScripty: reads the concrete syntax of its Figure 2 as the abstract syntax of Figure 1. */
final class JavaScriptySubset {
  private static final Grammar GRAMMAR = new Grammar("JavaScripty");
  private static final Set<String> UNARY = Set.of("-", "!");
  private static final Set<String> BINARY =
      Set.of("+", "-", "*", "/", "===", "!==", "<", "<=", ">", ">=", "&&", "||");
  private static final Map<String, Object> CONSTANTS =
      Map.of(
          "undefined", Nullish.UNDEFINED, "NaN", Double.NaN, "Infinity", Double.POSITIVE_INFINITY);

  private final PSet<String> bound;

  private JavaScriptySubset(PSet<String> bound) {
    this.bound = bound;
  }

  static Expr program(Node.Script script) {
    return new JavaScriptySubset(HashTreePSet.empty()).block(script, script.body(), false);
  }

  private JavaScriptySubset binding(Binder binder) {
    return new JavaScriptySubset(bound.plus(binder.name()));
  }

  /** Each statement becomes a {@code const} or a comma around those that follow it. */
  private Expr block(Node block, List<Statement> all, boolean returns) {
    List<Statement> statements = all.stream().filter(s -> !(s instanceof Statement.Empty)).toList();
    List<Binder> names = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    JavaScriptySubset scope = this;
    Binder unnamed = new Binder("", block.place());
    for (Statement statement : statements) {
      Binder name = declaredBy(statement);
      values.add(scope.statement(statement, returns && values.size() == statements.size() - 1));
      names.add(name == null ? unnamed : name);
      scope = name == null ? scope : scope.binding(name);
    }
    int last = statements.size() - 1;
    if (returns && (last < 0 || !(statements.get(last) instanceof Statement.Return))) {
      throw GRAMMAR.refuse(block, "a function body that does not end in return");
    }
    Expr rest =
        last >= 0 && names.get(last).equals(unnamed)
            ? values.get(last--)
            : Expr.constant(Nullish.UNDEFINED, block.place());
    for (int i = last; i >= 0; i--) {
      Place place = statements.get(i).place();
      List<Expr> parts = List.of(values.get(i), rest);
      rest =
          names.get(i).equals(unnamed)
              ? Expr.labelled(Form.BINARY, ",", place, parts)
              : Expr.binding(Form.CONST, List.of(names.get(i)), place, parts);
    }
    return rest;
  }

  private static @Nullable Binder declaredBy(Statement statement) {
    if (statement instanceof Statement.FunctionDeclaration declaration) {
      return GRAMMAR.binder(Objects.requireNonNull(declaration.function().name()));
    } else if (statement instanceof Statement.Variables variables) {
      if (variables.kind() != Statement.Variables.Kind.CONST) {
        throw GRAMMAR.refuse(variables);
      } else if (variables.declarators().size() > 1) {
        throw GRAMMAR.refuse(variables.declarators().get(1), "a const of several names");
      }
      return GRAMMAR.binder(variables.declarators().get(0).target());
    }
    return null;
  }

  private Expr statement(Statement node, boolean mayReturn) {
    if (node instanceof Statement.Evaluate statement) {
      return expression(statement.expression());
    } else if (node instanceof Statement.Block block) {
      return block(block, block.body(), false);
    } else if (node instanceof Statement.FunctionDeclaration declaration) {
      return function(declaration.function());
    } else if (node instanceof Statement.Variables variables) {
      return required(variables.declarators().get(0).initializer(), node, "a const");
    } else if (node instanceof Statement.Return statement) {
      if (!mayReturn) {
        throw GRAMMAR.refuse(node, "a return that does not end a function");
      }
      return required(statement.value(), node, "a return");
    }
    throw GRAMMAR.refuse(node);
  }

  private Expr required(@Nullable Expression value, Node owner, String what) {
    if (value == null) {
      throw GRAMMAR.refuse(owner, what + " without a value");
    }
    return expression(value);
  }

  private Expr expression(Expression node) {
    Place place = node.place();
    Infix infix = Infix.of(node);
    if (node instanceof Expression.Identifier identifier) {
      Object constant = bound.contains(identifier.name()) ? null : CONSTANTS.get(identifier.name());
      return constant == null
          ? Expr.variable(identifier.name(), place)
          : Expr.constant(constant, place);
    } else if (node instanceof Expression.Literal literal && literal.value() != Nullish.NULL) {
      return Expr.constant(literal.value(), place);
    } else if (node instanceof Expression.Unary unary && UNARY.contains(unary.operator())) {
      return Expr.labelled(
          Form.UNARY, unary.operator(), place, List.of(expression(unary.argument())));
    } else if (infix != null && BINARY.contains(infix.operator())) {
      return Expr.labelled(
          Form.BINARY,
          infix.operator(),
          place,
          List.of(expression(infix.left()), expression(infix.right())));
    } else if (node instanceof Expression.Sequence sequence) {
      return sequence.expressions().stream()
          .map(this::expression)
          .reduce((first, second) -> Expr.labelled(Form.BINARY, ",", place, List.of(first, second)))
          .orElseThrow();
    } else if (node instanceof Expression.Conditional choice) {
      return Expr.of(
          Form.CONDITIONAL,
          place,
          expression(choice.test()),
          expression(choice.consequent()),
          expression(choice.alternate()));
    } else if (node instanceof Expression.Function function) {
      return function(function);
    } else if (node instanceof Expression.Call call) {
      return isConsoleLog(call.callee())
          ? Expr.of(Form.PRINT, place, expression(GRAMMAR.argument(call)))
          : Expr.of(
              Form.CALL, place, expression(call.callee()), expression(GRAMMAR.argument(call)));
    }
    throw GRAMMAR.refuse(node);
  }

  private Expr function(Expression.Function function) {
    Binder parameter = GRAMMAR.parameter(function);
    Expression.Identifier name = function.name();
    List<Binder> binders =
        name == null ? List.of(parameter) : List.of(GRAMMAR.binder(name), parameter);
    JavaScriptySubset inside = binding(binders.get(0)).binding(parameter);
    Expr body =
        function.body() instanceof Statement.Block block
            ? inside.block(block, block.body(), true)
            : inside.expression((Expression) function.body());
    return Expr.binding(Form.FUNCTION, binders, function.place(), List.of(body));
  }

  private boolean isConsoleLog(Expression callee) {
    return callee instanceof Expression.Access access
        && Grammar.isField(access, "log")
        && access.object() instanceof Expression.Identifier object
        && object.name().equals("console")
        && !bound.contains("console");
  }
}
