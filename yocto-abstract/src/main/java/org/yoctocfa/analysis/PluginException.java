package org.yoctocfa.analysis;

/** A plug-in is missing, clashes with another part, or has failed. The message names it. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** An exception whose message is ready to be shown to a user. */
  public PluginException(String message) {
    super(message);
  }

  /** The same, with what the plug-in threw. */
  public PluginException(String message, Throwable cause) {
    super(message, cause);
  }
}
