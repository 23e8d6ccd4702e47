package org.yoctocfa.analysis;

/** Options that name nothing, or that do not go together. The message says what would do. */
public final class ConfigurationException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** An exception whose message is ready to be shown to a user. */
  public ConfigurationException(String message) {
    super(message);
  }
}
