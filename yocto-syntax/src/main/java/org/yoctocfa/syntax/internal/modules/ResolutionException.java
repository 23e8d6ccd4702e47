package org.yoctocfa.syntax.internal.modules;

/** Ends a search for a module with the error that Node would throw. */
final class ResolutionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Resolution.Failure failure;

  ResolutionException(Resolution.Failure failure) {
    super(failure.message(), null, false, false);
    this.failure = failure;
  }

  static ResolutionException error(String code, String message) {
    return new ResolutionException(new Resolution.Failure("Error", code, message, null));
  }

  static ResolutionException typeError(String code, String message) {
    return new ResolutionException(new Resolution.Failure("TypeError", code, message, null));
  }
}
