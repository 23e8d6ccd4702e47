package org.yoctocfa.concrete.scopes;

/** The misuse of a {@link Reference} in strict code. The message starts with JavaScript's error. */
public final class ReferenceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ReferenceException(String message) {
    super(message);
  }
}
