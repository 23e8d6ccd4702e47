package org.yoctocfa.syntax.internal.tree;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks and rebuilds any node, without a case for each kind. */
public final class Trees {
  private Trees() {}

  /** The nodes directly below a node, in source order. */
  public static List<Node> children(Node node) {
    List<Node> children = new ArrayList<>();
    map(
        node,
        child -> {
          children.add(child);
          return child;
        });
    return children;
  }

  /**
   * A node like this one, whose children are those given, in the order of {@link #children}.
   *
   * @throws ClassCastException if a child is of a kind that cannot stand where it is put
   */
  public static Node withChildren(Node node, List<? extends Node> children) {
    Iterator<? extends Node> next = children.iterator();
    return map(node, child -> next.next());
  }

  /**
   * A node like this one, with each child replaced by what {@code change} makes of it. Null drops a
   * child from a list or from an optional position.
   *
   * @throws ClassCastException if the result cannot stand there, or a required child is dropped
   */
  public static Node map(Node node, Change change) {
    return new Rebuilder(change).rebuild(node);
  }

  /** Replaces one child. */
  public interface Change {
    @Nullable Node apply(Node child);
  }
}
