package org.yoctocfa.cli;

import java.util.Locale;
import org.yoctocfa.cli.internal.commands.Dispatcher;
import org.yoctocfa.cli.internal.shell.Terminal;

/** The {@code yocto} command. */
public final class Main {
  private Main() {}

  /** Runs one command line, and ends the process with its exit status. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.exit(new Dispatcher(Terminal.ofProcess()).execute(arguments));
  }
}
