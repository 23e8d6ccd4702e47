package org.yoctocfa.analysis.internal.testing.generate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;
import org.yoctocfa.syntax.internal.printer.Printer;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

/** Makes a program smaller, on its tree, for as long as it keeps some property. */
public final class Shrinker {
  private static final int LINE_WIDTH = 80;

  private Shrinker() {}

  /**
   * A program that has the property, and that no single step makes smaller; or the smallest found
   * by the time that {@code proceed} says no.
   */
  public static Program shrink(
      Program program, Predicate<Program> property, BooleanSupplier proceed) {
    Program best = program;
    Set<String> tried = new HashSet<>();
    Program before;
    do {
      before = best;
      // A success is followed up at the same node, so that one pass does most of the work.
      List<Node> nodes = preorder(best);
      int index = 0;
      while (index < nodes.size() && proceed.getAsBoolean()) {
        Optional<Program> smaller =
            steps(best, nodes.get(index))
                .takeWhile(unused -> proceed.getAsBoolean())
                .filter(step -> tried.add(step.source().text()) && property.test(step))
                .findFirst();
        if (smaller.isPresent()) {
          best = smaller.get();
          nodes = preorder(best);
        } else {
          index++;
        }
      }
    } while (best != before);
    return best;
  }

  /** The valid programs that are one step smaller, made as they are asked for. */
  public static Stream<Program> steps(Program program) {
    return preorder(program).stream().flatMap(node -> steps(program, node));
  }

  private static Stream<Program> steps(Program program, Node node) {
    Node.Script tree = ParsedProgram.of(program).tree();
    int length = Printer.line(tree).length();
    return Simplifications.of(node).stream()
        .map(reduction -> attempt(program, () -> replace(tree, node, reduction.get()), length))
        .flatMap(Optional::stream);
  }

  private static Optional<Program> attempt(Program original, Supplier<Node> change, int length) {
    try {
      Node.Script tree = (Node.Script) change.get();
      return Printer.line(tree).length() < length
          ? Optional.of(reprint(original, tree))
          : Optional.empty();
    } catch (ClassCastException | SourceException misfit) {
      return Optional.empty();
    }
  }

  /** A program in the language of another, with each short top-level statement on one line. */
  public static Program reprint(Program original, Node.Script tree) {
    StringBuilder text = new StringBuilder();
    for (Statement statement : tree.body()) {
      String line = Printer.line(statement);
      text.append(line.length() <= LINE_WIDTH ? line : Printer.print(statement).strip())
          .append('\n');
    }
    return ParsedProgram.of(original).withEntry(Source.of("[shrunk]", text.toString()));
  }

  private static Node replace(Node tree, Node old, Node replacement) {
    if (tree == old) {
      return replacement;
    }
    return Trees.map(
        tree, child -> encloses(child, old) ? replace(child, old, replacement) : child);
  }

  private static boolean encloses(Node outer, Node inner) {
    return outer.place().start() <= inner.place().start()
        && inner.place().end() <= outer.place().end();
  }

  private static List<Node> preorder(Program program) {
    List<Node> nodes = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(ParsedProgram.of(program).tree()));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      nodes.add(node);
      List<Node> children = Trees.children(node);
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(children.get(i));
      }
    }
    return nodes;
  }
}
