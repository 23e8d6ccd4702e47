package org.yoctocfa.cli.internal.shell;

/** The exit statuses. */
public final class Exit {
  public static final int DONE = 0;

  /** The program failed, a check found a violation, or {@code --fail-on} applies. */
  public static final int FAILED = 1;

  /** Wrong usage, an unreadable file, a syntax error or an unsupported feature. */
  public static final int REFUSED = 2;

  public static final int LIMIT = 3;

  /** A fault of our own: {@code EX_SOFTWARE} of sysexits.h. */
  public static final int BUG = 70;

  /** Nobody reads the output any more: what a shell reports for SIGPIPE. */
  public static final int CLOSED_PIPE = 141;

  private Exit() {}
}
