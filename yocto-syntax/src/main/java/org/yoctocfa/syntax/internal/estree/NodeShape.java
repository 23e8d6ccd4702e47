package org.yoctocfa.syntax.internal.estree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.internal.tree.Node;

/** One ESTree node while it is described. Its children wait, so that a deep tree needs no stack. */
final class NodeShape {
  final String type;
  final Place place;
  final Map<String, Object> attributes = new LinkedHashMap<>(4);
  final Map<String, List<Supplier<NodeShape>>> fields = new LinkedHashMap<>(4);

  NodeShape(String type, Place place) {
    this.type = type;
    this.place = place;
  }

  static NodeShape identifier(Place place, String name) {
    return new NodeShape("Identifier", place).is("name", name);
  }

  NodeShape is(String field, @Nullable Object value) {
    if (value != null) {
      attributes.put(field, value);
    }
    return this;
  }

  NodeShape has(String field, @Nullable NodeShape child) {
    return child == null ? this : add(field, () -> child);
  }

  NodeShape has(String field, @Nullable Node child) {
    return child == null ? this : add(field, () -> Shapes.of(child));
  }

  NodeShape has(String field, List<? extends Node> children) {
    children.forEach(child -> has(field, child));
    return this;
  }

  <T> NodeShape has(String field, List<T> children, Function<T, NodeShape> shape) {
    children.forEach(child -> add(field, () -> shape.apply(child)));
    return this;
  }

  private NodeShape add(String field, Supplier<NodeShape> child) {
    fields.computeIfAbsent(field, unused -> new ArrayList<>(2)).add(child);
    return this;
  }
}
