package org.yoctocfa.concrete.internal.machine;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.core.CoreFunction;

/** A function of the core, as one realm runs it. */
final class LinkedFunction {
  final CoreFunction function;
  final CoreFunction.Kind kind;
  final Realm realm;
  final int registers;
  final int cells;

  private @Nullable Op entry;

  LinkedFunction(CoreFunction function, Realm realm) {
    this.function = function;
    this.kind = function.kind();
    this.realm = realm;
    this.registers = function.registers();
    this.cells = function.cells().all().size();
  }

  /** The first op. A function is translated when it is first called. */
  Op entry() {
    if (entry == null) {
      entry = Translator.translate(this);
    }
    return entry;
  }
}
