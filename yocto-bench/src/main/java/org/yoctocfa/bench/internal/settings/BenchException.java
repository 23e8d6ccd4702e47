package org.yoctocfa.bench.internal.settings;

/** A request that cannot be met. The message is for the user. */
public final class BenchException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BenchException(String message) {
    super(message);
  }
}
