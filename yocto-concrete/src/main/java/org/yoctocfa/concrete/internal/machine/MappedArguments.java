package org.yoctocfa.concrete.internal.machine;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.ObjectKind;
import org.yoctocfa.syntax.internal.core.Site;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** An arguments object that holds parameters: each is its element, until the two are parted. */
final class MappedArguments extends JsObject {
  /** The values of the parameters that are not mapped; null for those that are. */
  private final @Nullable Object[] parted;

  MappedArguments(Realm realm, Site origin, int parameters, int arguments) {
    super(ObjectKind.ARGUMENTS, realm.emptyShape, realm.objectPrototype(), origin);
    parted = new Object[parameters];
    Arrays.fill(parted, Math.min(arguments, parameters), parameters, Nullish.UNDEFINED);
  }

  Object parameter(int index) {
    Object value = parted[index];
    return value != null ? value : mapped(index).content();
  }

  void setParameter(int index, Object value) {
    if (parted[index] != null) {
      parted[index] = value;
    } else {
      super.define((long) index, value, mapped(index).attributes());
    }
  }

  @Override
  void define(Object key, Object content, int attributes) {
    if ((attributes & OwnProperty.WRITABLE) == 0) {
      part(key, (attributes & OwnProperty.ACCESSOR) == 0 ? content : null);
    }
    super.define(key, content, attributes);
  }

  @Override
  void remove(Object key) {
    part(key, null);
    super.remove(key);
  }

  private OwnProperty mapped(int index) {
    return Objects.requireNonNull(own((long) index));
  }

  private void part(Object key, @Nullable Object lastValue) {
    if (key instanceof Long index && index < parted.length && parted[index.intValue()] == null) {
      parted[index.intValue()] = lastValue != null ? lastValue : parameter(index.intValue());
    }
  }
}
