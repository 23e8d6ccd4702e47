package org.yoctocfa.cli.internal.shell;

import java.util.List;

/** One command. Its constructor declares its {@link Options}, which are filled before it runs. */
public interface Command {
  /** Does the work and returns an {@link Exit} status, or throws {@link Stop}. */
  int run(Terminal terminal);

  /** Respells the words of a command line that could be read in two ways. */
  default List<String> disambiguate(List<String> words) {
    return words;
  }
}
