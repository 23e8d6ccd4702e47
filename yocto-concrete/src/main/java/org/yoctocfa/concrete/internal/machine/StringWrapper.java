package org.yoctocfa.concrete.internal.machine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;

/** A String object, whose characters are its first indices. */
final class StringWrapper extends JsObject {
  private final String text;

  StringWrapper(Shape shape, JsObject prototype, Site origin, String text) {
    super(ObjectKind.STRING, shape, prototype, origin);
    this.text = text;
    plainIndices = false;
  }

  /** The own property that a string has for a key. */
  static @Nullable OwnProperty propertyOf(Object string, Object key) {
    int length = Rope.length(string);
    if (key instanceof Long index && index < length) {
      char character = string.toString().charAt(index.intValue());
      return new OwnProperty(String.valueOf(character), OwnProperty.ENUMERABLE);
    }
    return key.equals("length") ? new OwnProperty((double) length, 0) : null;
  }

  @Override
  @Nullable OwnProperty own(Object key) {
    OwnProperty property = propertyOf(text, key);
    return property != null ? property : super.own(key);
  }

  @Override
  void define(Object key, Object content, int attributes) {
    if (!(key instanceof Long index && index < text.length())) {
      super.define(key, content, attributes);
    }
  }

  @Override
  List<Long> indices() {
    List<Long> indices = new ArrayList<>();
    for (long i = 0; i < text.length(); i++) {
      indices.add(i);
    }
    indices.addAll(super.indices());
    return indices;
  }
}
