package org.yoctocfa.syntax;

import java.util.Locale;

/** How the text of a JavaScript file is read. */
public enum SourceType {
  /** A classic script, whose top-level {@code var}s and functions are global. */
  SCRIPT,
  /** A CommonJS module, which has {@code require}, {@code module} and {@code exports}. */
  COMMONJS,
  /** An ES module. */
  MODULE;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
