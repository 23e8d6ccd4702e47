package org.yoctocfa.cli.internal.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Trees;

/**
 * The names by which people know functions: {@code Cart.add} for a method of a class, of a
 * prototype or of a named object, where JavaScript says {@code add} or nothing.
 */
final class QualifiedNames {
  private static final String PROTOTYPE = ".prototype";

  /** A node, and the path that its value is stored under; empty if there is none. */
  private record Stored(Node node, String path) {}

  private final SyntaxTrees trees;

  /** For each file that was asked about, the names by the offset where the function starts. */
  private final Map<Source, Map<Integer, String>> byFile = new IdentityHashMap<>();

  QualifiedNames(SyntaxTrees trees) {
    this.trees = trees;
  }

  /** Empty for a function that has no name and is stored under none. */
  String of(Result.Function function) {
    Source file = function.place().source();
    Map<Integer, String> names = byFile.get(file);
    if (names == null) {
      names = collect(trees.of(file));
      byFile.put(file, names);
    }
    return names.getOrDefault(function.place().start(), function.name());
  }

  private static Map<Integer, String> collect(@Nullable Node tree) {
    Map<Integer, String> names = new HashMap<>();
    Deque<Stored> unvisited = new ArrayDeque<>();
    if (tree != null) {
      unvisited.push(new Stored(tree, ""));
    }
    while (!unvisited.isEmpty()) {
      Stored next = unvisited.pop();
      if (next.node() instanceof Expression.Function function && isBetter(next.path(), function)) {
        names.put(function.place().start(), next.path().replace(PROTOTYPE + ".", "."));
      }
      for (Node child : Trees.children(next.node())) {
        unvisited.push(new Stored(child, pathOf(child, next)));
      }
    }
    return names;
  }

  /** A function's own name gives way only to a path that adds its class or object to it. */
  private static boolean isBetter(String path, Expression.Function function) {
    Expression.Identifier name = function.name();
    boolean isExport = path.startsWith("exports.") || path.startsWith("module.exports");
    return path.contains(".")
        && (name == null
            || path.contains(PROTOTYPE + ".")
            || (path.endsWith("." + name.name()) && !isExport));
  }

  private static String pathOf(Node child, Stored parent) {
    Node node = parent.node();
    if (node instanceof Node.Declarator declarator) {
      return child == declarator.initializer() ? SyntaxTrees.pathOf(declarator.target()) : "";
    } else if (node instanceof Expression.Assignment assignment) {
      return child == assignment.value() ? SyntaxTrees.pathOf(assignment.target()) : "";
    } else if (node instanceof Expression.ClassLiteral definition) {
      Expression.Identifier name = definition.name();
      String owner = name == null ? parent.path() : name.name();
      return child instanceof Node.Member && !owner.isEmpty() ? owner + PROTOTYPE : "";
    } else if (node instanceof Expression.ObjectLiteral) {
      return parent.path().equals("module.exports") ? "" : parent.path();
    } else if (node instanceof Node.Member member && child == member.value()) {
      return pathOf(member, parent.path());
    } else if (node instanceof Expression.Call call && child instanceof Expression.ObjectLiteral) {
      // As in Object.assign(A.prototype, { m() {} }).
      String first = call.arguments().isEmpty() ? "" : SyntaxTrees.pathOf(call.arguments().get(0));
      return first.endsWith(PROTOTYPE) ? first : "";
    }
    return "";
  }

  private static String pathOf(Node.Member member, String owner) {
    String key = SyntaxTrees.nameOf(member.key());
    // Deeply nested literals would make names that are long and tell nothing.
    if (owner.isEmpty() || key.isEmpty() || owner.length() > Names.LONGEST) {
      return "";
    }
    return switch (member.kind()) {
      case CONSTRUCTOR -> "";
      case GETTER -> "get " + owner + "." + key;
      case SETTER -> "set " + owner + "." + key;
      default -> owner + "." + key;
    };
  }
}
