package org.yoctocfa.concrete.internal.machine;

import org.yoctocfa.syntax.internal.core.CoreFunction;

/** A function of the core, as one realm runs it. */
final class Code {
  final CoreFunction function;
  final CoreFunction.Kind kind;
  final Realm realm;

  Code(CoreFunction function, Realm realm) {
    this.function = function;
    this.kind = function.kind();
    this.realm = realm;
  }
}
