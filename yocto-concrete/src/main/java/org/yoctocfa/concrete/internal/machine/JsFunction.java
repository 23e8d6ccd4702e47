package org.yoctocfa.concrete.internal.machine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.library.Builtin;
import org.yoctocfa.syntax.internal.core.CoreFunction;
import org.yoctocfa.syntax.internal.core.ObjectKind;

/** A function object: code, and the cells that it has captured. */
public final class JsFunction extends JsObject {
  final VariableCell[] captured;

  /** A built-in has none until it is first called. */
  private @Nullable LinkedFunction code;

  JsFunction(
      Realm realm,
      @Nullable JsObject prototype,
      Object origin,
      @Nullable LinkedFunction code,
      VariableCell[] captured) {
    super(ObjectKind.FUNCTION, realm.unloadedShape, prototype, origin);
    this.code = code;
    this.captured = captured;
  }

  /** Its code. Asking for that of a built-in loads it. */
  public CoreFunction function() {
    return code().function;
  }

  /** Whether it is the library's, and so has no text to show. */
  public boolean isBuiltIn() {
    return origin() instanceof Builtin || function().isBuiltIn();
  }

  public boolean isConstructor() {
    return origin() instanceof Builtin builtin
        ? builtin.isConstructor()
        : code().kind.isConstructor();
  }

  LinkedFunction code() {
    if (code == null) {
      code = shape.realm.code(((Builtin) Objects.requireNonNull(origin())).code());
    }
    return code;
  }

  /** Most closures are only ever called, so their properties wait until one is asked for. */
  @Override
  void load() {
    if (origin() instanceof Builtin) {
      super.load();
      return;
    }
    Realm realm = shape.realm;
    CoreFunction.Header header = function().header();
    shape = realm.emptyShape;
    define("length", (double) header.length(), OwnProperty.CONFIGURABLE);
    define("name", header.name(), OwnProperty.CONFIGURABLE);
    if (header.kind() == CoreFunction.Kind.FUNCTION) {
      JsObject instances = realm.newObject(ObjectKind.OBJECT, realm.objectPrototype(), origin());
      instances.define("constructor", this, OwnProperty.HIDDEN);
      define("prototype", instances, OwnProperty.WRITABLE);
    }
  }
}
