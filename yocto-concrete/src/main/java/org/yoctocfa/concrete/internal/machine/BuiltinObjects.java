package org.yoctocfa.concrete.internal.machine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** Makes a realm's own objects from the library's, as late as it can: few are ever looked at. */
final class BuiltinObjects {
  private final Realm realm;
  private final Map<Builtin, Allocated> made = new IdentityHashMap<>();

  BuiltinObjects(Realm realm) {
    this.realm = realm;
  }

  Allocated of(Builtin builtin) {
    Allocated value = made.get(builtin);
    if (value == null) {
      value = make(builtin);
      if (value instanceof JsObject object && builtin.slot("inextensible") != null) {
        object.extensible = false;
      }
      made.put(builtin, value);
    }
    return value;
  }

  /** Gives an object its keys, on top of those of a first shape, without their values. */
  void load(JsObject object, Shape first) {
    Shape shape = first.unshared();
    for (Object key : realm.library.keys(builtinOf(object))) {
      Object own = Keys.of(value(key));
      if (shape.find(own) == null && !(object instanceof JsArray && own instanceof Long)) {
        shape = shape.adding(own, OwnProperty.DEFERRED);
      }
    }
    object.reshape(shape);
  }

  OwnProperty fetch(JsObject object, Object key) {
    Object name = key instanceof JsSymbol symbol ? symbol.origin() : key.toString();
    Builtin.Property property =
        Objects.requireNonNull(realm.library.property(builtinOf(object), name));
    boolean data = property.value() != null;
    int attributes =
        OwnProperty.attributes(
            data && property.writable(), property.enumerable(), property.configurable());
    return data
        ? new OwnProperty(value(property.value()), attributes)
        : new OwnProperty(
            new OwnProperty.Accessor(value(property.getter()), value(property.setter())),
            attributes | OwnProperty.ACCESSOR);
  }

  /** What a hidden slot that the run has not written holds from the start. */
  @Nullable Object initialSlot(JsObject object, String name) {
    Object content = object.origin() instanceof Builtin builtin ? builtin.slot(name) : null;
    return content == null ? null : value(content);
  }

  private Allocated make(Builtin builtin) {
    if (builtin.isSymbol()) {
      return new JsSymbol(value(builtin.slot("description")), builtin);
    }
    Builtin parent = builtin.prototype();
    JsObject prototype = parent == null ? null : (JsObject) of(parent);
    return switch (builtin.kind()) {
      case FUNCTION -> new JsFunction(realm, prototype, builtin, null, VariableCell.NONE);
      case ARRAY -> new JsArray(realm.unloadedShape, prototype, builtin, elements(builtin));
      default -> new JsObject(builtin.kind(), realm.unloadedShape, prototype, builtin);
    };
  }

  private Object[] elements(Builtin array) {
    List<Object> elements = new ArrayList<>();
    for (Builtin.Property next;
        (next = array.property(Integer.toString(elements.size()))) != null; ) {
      elements.add(value(next.value()));
    }
    return elements.toArray();
  }

  private Object value(@Nullable Object described) {
    if (described instanceof Builtin builtin) {
      return of(builtin);
    }
    return described == null ? Nullish.UNDEFINED : described;
  }

  private static Builtin builtinOf(JsObject object) {
    return (Builtin) Objects.requireNonNull(object.origin());
  }
}
