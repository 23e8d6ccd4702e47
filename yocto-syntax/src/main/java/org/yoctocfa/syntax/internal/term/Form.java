package org.yoctocfa.syntax.internal.term;

/** The kinds of term, each with what its label, binders and parts are. */
public enum Form {
  /** The label is the name. */
  VARIABLE,
  /** The label is a Double, a String, a Boolean or undefined. */
  CONSTANT,
  /** Binds its own name, if it has one, and then its parameter. The one part is the body. */
  FUNCTION,
  /** {@code callee(argument)}. */
  CALL,
  /** The label is the operator. */
  UNARY,
  /** The label is the operator. */
  BINARY,
  /** {@code test ? consequent : alternate}. */
  CONDITIONAL,
  /** {@code const x = first; second}, which binds {@code x} in the second part only. */
  CONST,
  /** {@code console.log(part)}. */
  PRINT,
  /** JavaScripty's {@code typeerror}. The label is the expression at fault. */
  TYPE_ERROR,
  /** The parts are the body, then a definition for each binder. All see all the binders. */
  LETREC,
  /** The empty list. */
  EMPTY,
  /** An element, and the rest of the list. */
  CONS,
  /** The label is a list of keys, one for each part. */
  MAP,
  /** {@code list.length}. */
  LENGTH,
  /** {@code collection[key]}. */
  GET,
  /** {@code first.concat(second)}. */
  CONCAT,
  /** Ω, which stands for no information. */
  OMEGA,
  /** Its part, within surroundings that a trace leaves out. */
  EXCERPT;

  /** Whether it builds a list or a map. */
  public boolean isConstructor() {
    return this == EMPTY || this == CONS || this == MAP;
  }
}
