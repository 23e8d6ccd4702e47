package org.yoctocfa.cli.internal.shell;

/** One command. Its constructor declares its {@link Options}, which are filled before it runs. */
public interface Command {
  /** Does the work and returns an {@link Exit} status, or throws {@link Stop}. */
  int run(Terminal terminal);
}
