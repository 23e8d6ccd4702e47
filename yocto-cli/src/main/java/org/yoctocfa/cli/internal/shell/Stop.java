package org.yoctocfa.cli.internal.shell;

import org.yoctocfa.analysis.ConfigurationException;
import org.yoctocfa.analysis.PluginException;
import org.yoctocfa.syntax.SourceException;

/** Ends a command with an exit status and a message for the user. */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final String message;

  /** The message is printed as it is; an empty one is not printed. */
  public Stop(int status, String message) {
    super(message, null, false, false);
    this.status = status;
    this.message = message;
  }

  /** Wrong usage, or a file that cannot be used. */
  public static Stop refused(String reason) {
    return new Stop(Exit.REFUSED, "yocto: " + reason);
  }

  /** A limit was reached. The reason names it, and what raises it. */
  public static Stop limit(String reason) {
    return new Stop(Exit.LIMIT, "yocto: " + reason);
  }

  /** The ending that a user should see for anything that a command throws. */
  public static Stop of(Throwable thrown) {
    if (thrown instanceof Stop stop) {
      return stop;
    } else if (thrown instanceof SourceException fault) {
      return new Stop(Exit.REFUSED, String.valueOf(fault.getMessage()));
    } else if (thrown instanceof ConfigurationException || thrown instanceof PluginException) {
      return refused(String.valueOf(thrown.getMessage()));
    } else if (thrown instanceof OutOfMemoryError) {
      return outOfMemory();
    } else if (thrown instanceof StackOverflowError) {
      return limit("the program is nested too deeply for the stack; split its deepest expression");
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    return new Stop(
        Exit.BUG,
        "yocto: internal error: "
            + thrown
            + (trace.length == 0 ? "" : " in " + trace[0])
            + "\nThis is a fault of Yocto-CFA. YOCTO_OPTS=-Dyocto.debug shows where it arose.");
  }

  public static Stop outOfMemory() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return limit(
        "out of memory, with a heap of "
            + megabytes
            + " MB. Raise it with YOCTO_OPTS=-Xmx"
            + (2 * megabytes / 1024 + 1)
            + "g; an analysis also needs less with --store global or a shallower --context");
  }

  public int status() {
    return status;
  }

  @Override
  public String getMessage() {
    return message;
  }
}
