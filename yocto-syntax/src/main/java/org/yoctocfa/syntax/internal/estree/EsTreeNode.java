package org.yoctocfa.syntax.internal.estree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SyntaxNode;
import org.yoctocfa.syntax.internal.tree.Node;

/** The one implementation of {@link SyntaxNode}. */
public final class EsTreeNode implements SyntaxNode {
  private final NodeShape shape;
  private final @Nullable SyntaxNode parent;
  private @Nullable Map<String, List<SyntaxNode>> fields;

  private EsTreeNode(NodeShape shape, @Nullable SyntaxNode parent) {
    this.shape = shape;
    this.parent = parent;
  }

  public static SyntaxNode of(Node.Script script) {
    return new EsTreeNode(Shapes.of(script), null);
  }

  @Override
  public String type() {
    return shape.type;
  }

  @Override
  public Place place() {
    return shape.place;
  }

  @Override
  public Optional<SyntaxNode> parent() {
    return Optional.ofNullable(parent);
  }

  private synchronized Map<String, List<SyntaxNode>> fields() {
    if (fields == null) {
      fields = new LinkedHashMap<>(4);
      for (Map.Entry<String, List<Supplier<NodeShape>>> field : shape.fields.entrySet()) {
        fields.put(
            field.getKey(),
            field.getValue().stream()
                .<SyntaxNode>map(one -> new EsTreeNode(one.get(), this))
                .toList());
      }
    }
    return fields;
  }

  @Override
  public List<SyntaxNode> children() {
    return fields().values().stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(child -> child.place().start()))
        .toList();
  }

  @Override
  public List<SyntaxNode> children(String field) {
    return fields().getOrDefault(field, List.of());
  }

  @Override
  public Optional<Object> attribute(String field) {
    return Optional.ofNullable(shape.attributes.get(field));
  }

  @Override
  public List<SyntaxNode> descendants() {
    List<SyntaxNode> all = new ArrayList<>();
    Deque<SyntaxNode> unvisited = new ArrayDeque<>(List.of(this));
    while (!unvisited.isEmpty()) {
      SyntaxNode node = unvisited.pop();
      all.add(node);
      List<SyntaxNode> children = node.children();
      for (int i = children.size() - 1; i >= 0; i--) {
        unvisited.push(children.get(i));
      }
    }
    return Collections.unmodifiableList(all);
  }

  @Override
  public String toString() {
    return type() + " at " + place();
  }
}
