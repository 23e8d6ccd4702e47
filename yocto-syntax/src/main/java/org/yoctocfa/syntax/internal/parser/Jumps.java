package org.yoctocfa.syntax.internal.parser;

import java.util.HashMap;
import java.util.Map;
import org.yoctocfa.syntax.internal.tree.Statement;

/** Where {@code break} and {@code continue} may go, within one function. */
final class Jumps {
  /** Each enclosing label, and whether it is a loop's. */
  private final Map<String, Boolean> labels = new HashMap<>();

  int loops;
  int switches;

  static boolean isLoop(Statement node) {
    return node instanceof Statement.For
        || node instanceof Statement.While
        || node instanceof Statement.ForIn
        || node instanceof Statement.ForOf
        || node instanceof Statement.DoWhile;
  }

  void enter(Statement.Labelled node, boolean ofLoop) {
    if (labels.put(node.label(), ofLoop) != null) {
      throw Errors.at(node.place(), "Label '" + node.label() + "' has already been declared");
    }
  }

  void leave(Statement.Labelled node) {
    labels.remove(node.label());
  }

  void check(Statement.Break node) {
    if (node.label() != null) {
      labelsLoop(node.label(), node);
    } else if (loops + switches == 0) {
      throw Errors.at(node.place(), "'break' is only allowed in a loop or a switch");
    }
  }

  void check(Statement.Continue node) {
    if (loops == 0) {
      throw Errors.at(node.place(), "'continue' is only allowed in a loop");
    }
    if (node.label() != null && !labelsLoop(node.label(), node)) {
      throw Errors.at(node.place(), "'" + node.label() + "' is not the label of a loop");
    }
  }

  private boolean labelsLoop(String label, Statement jump) {
    Boolean ofLoop = labels.get(label);
    if (ofLoop == null) {
      throw Errors.at(jump.place(), "Undefined label '" + label + "'");
    }
    return ofLoop;
  }
}
