package org.yoctocfa.cli.internal.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.internal.modules.ModuleFile;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Trees;

/** The trees of a program's files, for what a report must know of the text around a place. */
final class SyntaxTrees {
  private static final int LONGEST_PATH = 8;

  private final Map<Source, Node.Script> trees = new IdentityHashMap<>();

  SyntaxTrees(Program program) {
    for (ModuleFile file : ParsedProgram.of(program).filesSoFar()) {
      trees.put(file.source(), file.tree());
    }
  }

  /** Null for a text that is no file of the program, such as that of an {@code eval}. */
  @Nullable Node of(Source file) {
    return trees.get(file);
  }

  /** The nodes that cover a place, the outermost first. */
  List<Node> around(Place place) {
    List<Node> around = new ArrayList<>();
    Node node = of(place.source());
    while (node != null) {
      around.add(node);
      Node parent = node;
      node = null;
      for (Node child : Trees.children(parent)) {
        if (child.place().start() <= place.start() && place.end() <= child.place().end()) {
          node = child;
        }
      }
    }
    return around;
  }

  /** {@code a.b.c} for a short path of plain names; else empty. */
  static String pathOf(@Nullable Node node) {
    String path = "";
    Node rest = node;
    for (int i = 0; i < LONGEST_PATH && rest instanceof Expression.Access access; i++) {
      String key = nameOf(access.key());
      if (key.isEmpty()) {
        return "";
      }
      path = "." + key + path;
      rest = access.object();
    }
    if (rest instanceof Expression.Identifier identifier) {
      return identifier.name() + path;
    }
    return rest instanceof Expression.This ? "this" + path : "";
  }

  /** Empty for a key that is computed, or that is no string. */
  static String nameOf(Node.@Nullable Key key) {
    if (key == null || key.computed()) {
      return "";
    } else if (key.isPrivate()) {
      return key.place().text();
    }
    return key.name() instanceof Expression.Literal literal
            && literal.value() instanceof String name
        ? name
        : "";
  }
}
