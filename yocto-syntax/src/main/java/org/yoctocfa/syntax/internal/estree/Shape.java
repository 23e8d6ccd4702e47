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
final class Shape {
  final String type;
  final Place place;
  final Map<String, Object> attributes = new LinkedHashMap<>(4);
  final Map<String, List<Supplier<Shape>>> fields = new LinkedHashMap<>(4);

  Shape(String type, Place place) {
    this.type = type;
    this.place = place;
  }

  static Shape identifier(Place place, String name) {
    return new Shape("Identifier", place).is("name", name);
  }

  Shape is(String field, @Nullable Object value) {
    if (value != null) {
      attributes.put(field, value);
    }
    return this;
  }

  Shape has(String field, @Nullable Shape child) {
    return child == null ? this : add(field, () -> child);
  }

  Shape has(String field, @Nullable Node child) {
    return child == null ? this : add(field, () -> Shapes.of(child));
  }

  Shape has(String field, List<? extends Node> children) {
    children.forEach(child -> has(field, child));
    return this;
  }

  <T> Shape has(String field, List<T> children, Function<T, Shape> shape) {
    children.forEach(child -> add(field, () -> shape.apply(child)));
    return this;
  }

  private Shape add(String field, Supplier<Shape> child) {
    fields.computeIfAbsent(field, unused -> new ArrayList<>(2)).add(child);
    return this;
  }
}
