package org.yoctocfa.syntax.internal.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Finds, anywhere in a body but in the functions inside it, the names that belong to the body. */
final class Hoisting {
  private final List<Identifier> variables = new ArrayList<>();
  private final List<Expression.Function> blockFunctions = new ArrayList<>();
  private final boolean strict;

  /** How many of the enclosing blocks declare each name. */
  private final Map<String, Integer> lexical = new HashMap<>();

  Hoisting(List<Statement> body, boolean strict) {
    this.strict = strict;
    block(body, List.of());
  }

  /** The names of all {@code var}s. */
  List<Identifier> variables() {
    return variables;
  }

  /** The functions in blocks whose names a {@code var} could take without a clash. */
  List<Expression.Function> blockFunctions() {
    return blockFunctions;
  }

  private void block(List<Statement> body, List<Expression.Function> functions) {
    List<Identifier> names = new ArrayList<>();
    if (!strict) {
      for (Expression.Function function : functions) {
        boolean plain = !function.isAsync() && !function.isGenerator();
        if (plain && lexical.getOrDefault(name(function).name(), 0) == 0) {
          blockFunctions.add(function);
        }
        names.add(name(function));
      }
      for (Statement statement : body) {
        names.addAll(lexicalNames(statement));
      }
    }
    count(names, 1);
    for (Statement statement : body) {
      statement(statement);
    }
    count(names, -1);
  }

  private void count(List<Identifier> names, int change) {
    for (Identifier name : names) {
      lexical.put(name.name(), lexical.getOrDefault(name.name(), 0) + change);
    }
  }

  private void statement(@Nullable Node node) {
    if (node instanceof Statement.Variables s && s.kind() == Statement.Variables.Kind.VAR) {
      for (Node.Declarator declarator : s.declarators()) {
        names(declarator.target(), variables);
      }
    } else if (node instanceof Statement.Block s) {
      block(s.body(), functions(s.body()));
    } else if (node instanceof Statement.If s) {
      branch(s.consequent());
      branch(s.alternate());
    } else if (node instanceof Statement.While s) {
      statement(s.body());
    } else if (node instanceof Statement.DoWhile s) {
      statement(s.body());
    } else if (node instanceof Statement.For s) {
      loop(s.initializer(), s.body());
    } else if (node instanceof Statement.ForIn s) {
      loop(s.target(), s.body());
    } else if (node instanceof Statement.ForOf s) {
      loop(s.target(), s.body());
    } else if (node instanceof Statement.Switch s) {
      List<Statement> body = body(s);
      block(body, functions(body));
    } else if (node instanceof Statement.Labelled s) {
      statement(s.body());
    } else if (node instanceof Statement.With s) {
      statement(s.body());
    } else if (node instanceof Statement.Try s) {
      statement(s.body());
      statement(s.handler());
      statement(s.finalizer());
    } else if (node instanceof Node.Catch s) {
      List<Identifier> names = new ArrayList<>();
      if (!(s.parameter() instanceof Identifier)) {
        names(s.parameter(), names);
      }
      count(names, 1);
      statement(s.body());
      count(names, -1);
    }
  }

  private void branch(@Nullable Statement branch) {
    if (branch instanceof Statement.FunctionDeclaration declaration) {
      block(List.of(), List.of(declaration.function()));
    } else {
      statement(branch);
    }
  }

  private void loop(@Nullable Node head, Statement body) {
    block(
        head instanceof Statement declaration ? List.of(declaration, body) : List.of(body),
        List.of());
  }

  static List<Statement> body(Statement.Switch statement) {
    List<Statement> body = new ArrayList<>();
    for (Node.Case clause : statement.cases()) {
      body.addAll(clause.body());
    }
    return body;
  }

  /** The functions that these very statements declare. */
  static List<Expression.Function> functions(List<Statement> body) {
    List<Expression.Function> functions = new ArrayList<>(0);
    for (Statement statement : body) {
      Statement bare = statement;
      while (bare instanceof Statement.Labelled labelled) {
        bare = labelled.body();
      }
      if (bare instanceof Statement.FunctionDeclaration declaration) {
        functions.add(declaration.function());
      }
    }
    return functions;
  }

  static Identifier name(Expression.Function declaration) {
    return Objects.requireNonNull(declaration.name());
  }

  /** The names that a {@code let}, {@code const} or {@code class} declares. */
  static List<Identifier> lexicalNames(Statement statement) {
    if (statement instanceof Statement.ClassDeclaration s) {
      return List.of(Objects.requireNonNull(s.definition().name()));
    }
    if (statement instanceof Statement.Variables s && s.kind() != Statement.Variables.Kind.VAR) {
      List<Identifier> names = new ArrayList<>();
      for (Node.Declarator declarator : s.declarators()) {
        names(declarator.target(), names);
      }
      return names;
    }
    return List.of();
  }

  static void names(@Nullable Pattern pattern, List<Identifier> names) {
    if (pattern instanceof Identifier name) {
      names.add(name);
    } else if (pattern instanceof Pattern.WithDefault p) {
      names(p.target(), names);
    } else if (pattern instanceof Pattern.OfArray p) {
      for (Pattern element : p.elements()) {
        names(element, names);
      }
      names(p.rest(), names);
    } else if (pattern instanceof Pattern.OfObject p) {
      for (Node.PatternProperty property : p.properties()) {
        names(property.target(), names);
      }
      names(p.rest(), names);
    }
  }
}
