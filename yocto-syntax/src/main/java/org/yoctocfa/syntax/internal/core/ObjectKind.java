package org.yoctocfa.syntax.internal.core;

/** What an object is from its allocation on: the standard's internal slots, as one tag. */
public enum ObjectKind {
  OBJECT,
  /** A proxy that can be called is a {@code FUNCTION}, and passes the test for this kind too. */
  PROXY,
  ARRAY,
  FUNCTION,
  ARGUMENTS,
  ERROR,
  BOOLEAN,
  NUMBER,
  STRING,
  SYMBOL,
  BIGINT,
  ARRAY_BUFFER,
  SHARED_ARRAY_BUFFER,
  TYPED_ARRAY,
  DATA_VIEW,
  STRING_DECODER,
  TEXT_ENCODER,
  TEXT_DECODER,
  REGEXP,
  MAP,
  SET,
  WEAK_MAP,
  WEAK_SET,
  WEAK_REF,
  /** Of a module. Its exports are accessors, which the library shows as data properties. */
  NAMESPACE,
  /** The {@code module} of CommonJS. As a kind of its own it is never merged with other objects. */
  MODULE,
  FINALIZATION_REGISTRY,
  PROMISE,
  DATE,
  RAW_JSON,
  TIMER,
  ITERATOR_HELPER,
  ITERATOR_WRAPPER,
  GENERATOR,
  ASYNC_GENERATOR,
  ARRAY_ITERATOR,
  STRING_ITERATOR,
  MAP_ITERATOR,
  SET_ITERATOR,
  REGEXP_ITERATOR
}
