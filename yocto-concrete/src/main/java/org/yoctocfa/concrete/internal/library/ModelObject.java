package org.yoctocfa.concrete.internal.library;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/** A function of a user's model, or an empty object that holds some. */
final class ModelObject implements Builtin {
  private final String name;
  private final @Nullable Builtin prototype;
  private final String ownName;
  private final @Nullable CoreFunction code;

  ModelObject(String name, @Nullable Builtin prototype) {
    this(name, prototype, "", null);
  }

  ModelObject(
      String name, @Nullable Builtin prototype, String ownName, @Nullable CoreFunction code) {
    this.name = name;
    this.prototype = prototype;
    this.ownName = ownName;
    this.code = code;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public ObjectKind kind() {
    return code == null ? ObjectKind.OBJECT : ObjectKind.FUNCTION;
  }

  @Override
  public boolean isHelper() {
    return code != null && ownName.isEmpty();
  }

  @Override
  public @Nullable Builtin prototype() {
    return prototype;
  }

  @Override
  public CoreFunction code() {
    return Objects.requireNonNull(code);
  }

  @Override
  public List<Object> keys() {
    return code == null ? List.of() : List.of("length", "name");
  }

  @Override
  public Builtin.@Nullable Property property(Object key) {
    if (!keys().contains(key)) {
      return null;
    }
    Object value = key.equals("name") ? ownName : (Object) (double) code().header().length();
    return new Builtin.Property(value, null, null, false, false, true);
  }
}
