package org.yoctocfa.syntax.internal.core;

/** What an object is from its allocation on: the standard's internal slots, as one tag. */
public enum ObjectKind {
  OBJECT,
  ARRAY,
  FUNCTION,
  ARGUMENTS,
  ERROR,
  BOOLEAN,
  NUMBER,
  STRING,
  SYMBOL,
  REGEXP,
  MAP,
  SET,
  WEAK_MAP,
  WEAK_SET,
  ARRAY_ITERATOR,
  STRING_ITERATOR,
  MAP_ITERATOR,
  SET_ITERATOR,
  REGEXP_ITERATOR
}
