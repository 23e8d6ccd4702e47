package org.yoctocfa.syntax.internal.lower;

/** The attributes of the data properties that lowered code defines. */
enum Attributes {
  PLAIN(true, true, true),
  METHOD(true, false, true),
  LENGTH(true, false, false),
  FROZEN(false, false, false);

  final boolean writable;
  final boolean enumerable;
  final boolean configurable;

  Attributes(boolean writable, boolean enumerable, boolean configurable) {
    this.writable = writable;
    this.enumerable = enumerable;
    this.configurable = configurable;
  }
}
