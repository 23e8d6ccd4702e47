package org.yoctocfa.syntax.internal.core;

/** The errors that instructions raise themselves. */
public enum Fault {
  NOT_A_FUNCTION("TypeError"),
  PROPERTY_OF_NULLISH("TypeError"),
  UNDEFINED_VARIABLE("ReferenceError"),
  UNINITIALIZED_VARIABLE("ReferenceError"),
  CONST_ASSIGNMENT("TypeError"),
  OTHER_TYPE_ERROR("TypeError"),
  OTHER_REFERENCE_ERROR("ReferenceError"),
  OTHER_RANGE_ERROR("RangeError");

  private final String error;

  Fault(String error) {
    this.error = error;
  }

  /** The name of the error's constructor. */
  public String error() {
    return error;
  }

  /** Whether findings have a kind for it. */
  public boolean isReported() {
    return this != OTHER_TYPE_ERROR && this != OTHER_REFERENCE_ERROR && this != OTHER_RANGE_ERROR;
  }
}
