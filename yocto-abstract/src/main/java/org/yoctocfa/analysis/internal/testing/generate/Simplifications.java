package org.yoctocfa.analysis.internal.testing.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/** The smaller trees that one step of shrinking can make of a node, the boldest first. */
final class Simplifications {
  /** How far below a node its replacement is looked for. */
  private static final int REACH = 4;

  private Simplifications() {}

  /** Some may be no valid program; the parser is the judge of that. */
  static List<Supplier<Node>> of(Node node) {
    List<Supplier<Node>> reductions = new ArrayList<>();
    List<Node> children = Trees.children(node);
    for (int run = children.size(); run > 0; run = run == 1 ? 0 : (run + 1) / 2) {
      for (int from = 0; from < children.size(); from += run) {
        List<Node> dropped = children.subList(from, Math.min(from + run, children.size()));
        reductions.add(() -> without(node, dropped));
      }
    }
    if (node instanceof Expression) {
      for (Object value : List.of(0.0, 1.0, "")) {
        reductions.add(() -> new Expression.Literal(node.place(), value));
      }
    }
    for (Node inner : descendants(node)) {
      if (node instanceof Statement && inner instanceof Expression expression) {
        reductions.add(() -> new Statement.Evaluate(node.place(), expression));
      } else if ((node instanceof Statement && inner instanceof Statement)
          || (node instanceof Expression && inner instanceof Expression)) {
        reductions.add(() -> inner);
      }
    }
    if (node instanceof Node.Script script) {
      flatten(
          script.body(), body -> new Node.Script(node.place(), body, script.strict()), reductions);
    } else if (node instanceof Statement.Block block) {
      flatten(block.body(), body -> new Statement.Block(node.place(), body), reductions);
    }
    return reductions;
  }

  private static Node without(Node node, List<Node> dropped) {
    Set<Node> gone = Collections.newSetFromMap(new IdentityHashMap<>());
    gone.addAll(dropped);
    return Trees.map(node, child -> gone.contains(child) ? null : child);
  }

  private static List<Node> descendants(Node node) {
    List<Node> all = new ArrayList<>();
    List<Node> level = List.of(node);
    for (int depth = 0; depth < REACH; depth++) {
      level = level.stream().flatMap(each -> Trees.children(each).stream()).toList();
      all.addAll(level);
    }
    return all;
  }

  /** Puts an inner block's statements in place of a statement, or a value in place of its name. */
  private static void flatten(
      List<Statement> body, Function<List<Statement>, Node> owner, List<Supplier<Node>> into) {
    for (int i = 0; i < body.size(); i++) {
      int at = i;
      for (Node inner :
          descendants(new Statement.Block(body.get(at).place(), List.of(body.get(at))))) {
        if (inner instanceof Statement.Block block) {
          into.add(() -> owner.apply(splice(body, at, withoutReturn(block.body()))));
        }
      }
      if (body.get(at) instanceof Statement.Variables variables
          && variables.declarators().size() == 1
          && variables.declarators().get(0).target() instanceof Expression.Identifier name
          && variables.declarators().get(0).initializer() != null) {
        Expression value = Objects.requireNonNull(variables.declarators().get(0).initializer());
        into.add(() -> substitute(owner.apply(splice(body, at, List.of())), name.name(), value));
      }
    }
  }

  private static List<Statement> withoutReturn(List<Statement> body) {
    return body.stream()
        .map(
            statement ->
                statement instanceof Statement.Return exit && exit.value() != null
                    ? new Statement.Evaluate(exit.place(), exit.value())
                    : statement)
        .toList();
  }

  private static List<Statement> splice(List<Statement> body, int at, List<Statement> inserted) {
    List<Statement> spliced = new ArrayList<>(body.subList(0, at));
    spliced.addAll(inserted);
    spliced.addAll(body.subList(at + 1, body.size()));
    return spliced;
  }

  private static Node substitute(Node node, String name, Expression value) {
    return node instanceof Expression.Identifier identifier && identifier.name().equals(name)
        ? value
        : Trees.map(node, child -> substitute(child, name, value));
  }
}
