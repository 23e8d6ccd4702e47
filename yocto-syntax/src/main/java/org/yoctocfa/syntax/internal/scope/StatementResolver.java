package org.yoctocfa.syntax.internal.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.scope.Assignments.Join;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Expression.Identifier;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Pattern;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Walks statements along their control flow. */
final class StatementResolver {
  /** How many characters the copies of a {@code finally} block may add up to. */
  private static final int MOST_COPIED = 50_000;

  private final Resolver resolver;

  /** Where {@code break} and {@code continue} can go, innermost last. */
  private final List<Target> targets = new ArrayList<>();

  private final ArrayDeque<Join> returns = new ArrayDeque<>();
  private int finalizers;
  private long jumps;

  /** A loop has a {@code next}. A plain {@code break} passes over a labelled statement. */
  private record Target(List<String> labels, boolean breakable, Join end, @Nullable Join next) {}

  StatementResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  /** Walks a function's body, up to where all its returns meet. */
  void body(List<Statement> body) {
    returns.push(resolver.flow.join());
    walk(body);
    returns.pop().merge();
  }

  private void walk(List<Statement> body) {
    for (Statement statement : body) {
      walk(statement, List.of());
    }
  }

  private void walk(Statement statement, List<String> labels) {
    ExpressionResolver expressions = resolver.expressions;
    if (statement instanceof Statement.Evaluate s) {
      expressions.walk(s.expression());
    } else if (statement instanceof Statement.Variables s) {
      variables(s);
    } else if (statement instanceof Statement.Return s) {
      expressions.walk(s.value());
      jump(returns.element());
    } else if (statement instanceof Statement.If s) {
      Join end = resolver.flow.join();
      Join otherwise = expressions.assumeTrue(s.test());
      branch(s.consequent());
      end.arrive();
      otherwise.resume();
      branch(s.alternate());
      end.merge();
    } else if (statement instanceof Statement.Block s) {
      block(s, s.body());
    } else if (statement instanceof Statement.FunctionDeclaration s) {
      function(s);
    } else if (statement instanceof Statement.ClassDeclaration s) {
      resolver.classes.classLiteral(s.definition(), true);
      resolver.initialize(Objects.requireNonNull(s.definition().name()));
      resolver.functions.exposeOnlyNow(s.definition());
    } else if (statement instanceof Statement.For s) {
      forLoop(s, labels);
    } else if (statement instanceof Statement.While s) {
      loop(labels, s.test(), s.body(), null);
    } else if (statement instanceof Statement.DoWhile s) {
      doWhile(s, labels);
    } else if (statement instanceof Statement.ForIn s) {
      forEach(s, labels, s.target(), s.object(), s.body());
    } else if (statement instanceof Statement.ForOf s) {
      forEach(s, labels, s.target(), s.iterable(), s.body());
    } else if (statement instanceof Statement.Switch s) {
      switchStatement(s);
    } else if (statement instanceof Statement.Labelled s) {
      List<String> all = new ArrayList<>(labels);
      all.add(s.label());
      Join end = resolver.flow.join();
      targets.add(new Target(List.of(s.label()), false, end, null));
      walk(s.body(), all);
      targets.remove(targets.size() - 1);
      end.merge();
    } else if (statement instanceof Statement.Break s) {
      jump(target(s.label(), false));
    } else if (statement instanceof Statement.Continue s) {
      jump(target(s.label(), true));
    } else if (statement instanceof Statement.Throw s) {
      expressions.walk(s.value());
      resolver.flow.setReachable(false);
    } else if (statement instanceof Statement.Try s) {
      tryStatement(s);
    } else if (statement instanceof Statement.With s) {
      expressions.walk(s.object());
      Scope scope = resolver.enter();
      Binding object = scope.hide("with", s.place(), Binding.Kind.LET);
      resolver.flow.assume(object);
      scope.object = new ObjectScope(object, true);
      resolver.hasObjectScopes = true;
      walk(s.body(), List.of());
      resolver.leave(s);
    }
  }

  private void block(Node node, List<Statement> body) {
    resolver.enter();
    resolver.declarations.block(body);
    walk(body);
    resolver.leave(node);
  }

  private void branch(@Nullable Statement branch) {
    if (branch instanceof Statement.FunctionDeclaration) {
      block(branch, List.of(branch));
    } else if (branch != null) {
      walk(branch, List.of());
    }
  }

  private void variables(Statement.Variables statement) {
    boolean lexical = statement.kind() != Statement.Variables.Kind.VAR;
    for (Node.Declarator declarator : statement.declarators()) {
      if (lexical || declarator.initializer() != null) {
        resolver.expressions.walk(declarator.initializer());
        resolver.expressions.bind(declarator.target(), lexical);
        if (declarator.target() instanceof Identifier) {
          resolver.functions.exposeOnlyNow(declarator.initializer());
        }
      }
    }
  }

  private void function(Statement.FunctionDeclaration statement) {
    resolver.functions.walk(statement.function());
    Binding variable = resolver.declarations.blockVariable(statement.function());
    Binding own = resolver.lookUp(Hoisting.name(statement.function()).name());
    if (variable != null && own != null) {
      resolver.use(own, true);
      resolver.write(resolver.use(variable, false), statement.place());
      resolver.result.blockFunctions.put(statement, new Scope.Copy(own, variable));
    } else if (own != null
        && resolver.result.evalDeclarations.blockVariable(statement.function()) != null) {
      resolver.use(own, true);
      resolver.result.evalDeclarations.blockFunctions.put(statement.function(), own);
    }
  }

  private void forLoop(Statement.For statement, List<String> labels) {
    Scope scope = resolver.enter();
    int functions = resolver.allFunctions.size();
    if (statement.initializer() instanceof Statement.Variables variables) {
      resolver.declarations.block(List.of(variables));
      variables(variables);
    } else {
      resolver.expressions.walk((Expression) statement.initializer());
    }
    scope.capturedByInitializer = resolver.allFunctions.size() > functions;
    loop(labels, statement.test(), statement.body(), statement.update());
    resolver.leave(statement);
  }

  /** A later round has assigned all that the first has, so one walk covers them all. */
  private void loop(
      List<String> labels, @Nullable Expression test, Statement body, @Nullable Expression update) {
    resolver.loops++;
    Join end = test == null ? resolver.flow.join() : resolver.expressions.assumeTrue(test);
    loopBody(labels, end, body);
    resolver.expressions.walk(update);
    end.resume();
    resolver.loops--;
  }

  private void doWhile(Statement.DoWhile statement, List<String> labels) {
    resolver.loops++;
    Join end = resolver.flow.join();
    loopBody(labels, end, statement.body());
    resolver.expressions.assumeTrue(statement.test()).resume();
    end.merge();
    resolver.loops--;
  }

  private void forEach(
      Statement statement, List<String> labels, Node target, Expression source, Statement body) {
    resolver.enter();
    Pattern pattern;
    boolean lexical = false;
    if (target instanceof Statement.Variables variables) {
      resolver.declarations.block(List.of(variables));
      pattern = variables.declarators().get(0).target();
      lexical = variables.kind() != Statement.Variables.Kind.VAR;
      if (!lexical) {
        variables(variables);
      }
    } else {
      pattern = (Pattern) target;
    }
    resolver.expressions.walk(source);
    Join end = resolver.flow.here();
    resolver.loops++;
    resolver.expressions.bind(pattern, lexical);
    loopBody(labels, end, body);
    resolver.loops--;
    end.resume();
    resolver.leave(statement);
  }

  private void loopBody(List<String> labels, Join end, Statement body) {
    Join next = resolver.flow.join();
    targets.add(new Target(labels, true, end, next));
    walk(body, List.of());
    targets.remove(targets.size() - 1);
    next.merge();
  }

  private void switchStatement(Statement.Switch statement) {
    resolver.expressions.walk(statement.discriminant());
    Scope scope = resolver.enter();
    resolver.declarations.block(Hoisting.body(statement));
    for (Binding binding : scope.bindings) {
      binding.neededEarly = true;
    }
    Join end = resolver.flow.join();
    Join dispatch = resolver.flow.here();
    boolean hasDefault = false;
    for (Node.Case clause : statement.cases()) {
      resolver.expressions.walk(clause.test());
      hasDefault |= clause.test() == null;
    }
    if (!hasDefault) {
      end.arrive();
    }
    targets.add(new Target(List.of(), true, end, null));
    for (Node.Case clause : statement.cases()) {
      dispatch.resume();
      walk(clause.body());
    }
    targets.remove(targets.size() - 1);
    end.merge();
    resolver.leave(statement);
  }

  private void tryStatement(Statement.Try statement) {
    long earlierJumps = jumps;
    Join start = resolver.flow.here();
    Join end = resolver.flow.join();
    walk(statement.body(), List.of());
    end.arrive();
    Node.Catch handler = statement.handler();
    if (handler != null) {
      start.resume();
      resolver.enter();
      List<Identifier> names = new ArrayList<>();
      Hoisting.names(handler.parameter(), names);
      for (Identifier name : names) {
        resolver.declare(name, Binding.Kind.LET).lexical =
            !(handler.parameter() instanceof Identifier);
      }
      resolver.expressions.bind(handler.parameter(), true);
      walk(handler.body(), List.of());
      resolver.leave(handler);
      end.arrive();
    }
    boolean completes = true;
    if (statement.finalizer() != null) {
      start.resume();
      int before = ++finalizers;
      Place place = statement.finalizer().place();
      long copied = (jumps - earlierJumps) * (place.end() - place.start());
      walk(statement.finalizer(), List.of());
      completes = resolver.flow.isReachable();
      if (finalizers > before || copied > MOST_COPIED) {
        resolver.result.sharedFinalizers.put(statement, true);
        resolver.function().hasFalsePaths = true;
      }
    }
    end.resume();
    resolver.flow.setReachable(completes && resolver.flow.isReachable());
  }

  private void jump(Join to) {
    jumps++;
    to.arrive();
    resolver.flow.setReachable(false);
  }

  private Join target(@Nullable String label, boolean continues) {
    for (int i = targets.size() - 1; ; i--) {
      Target target = targets.get(i);
      Join join = continues ? target.next() : target.end();
      if (join != null && (label == null ? target.breakable() : target.labels().contains(label))) {
        return join;
      }
    }
  }
}
