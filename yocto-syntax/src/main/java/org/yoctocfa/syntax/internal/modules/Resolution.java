package org.yoctocfa.syntax.internal.modules;

import org.yoctocfa.syntax.SourceException;

/** What {@code require} of a specifier comes to. */
public sealed interface Resolution
    permits ModuleFile, Resolution.BuiltIn, Resolution.NotFound, Resolution.Unusable {
  /** One of Node's own modules, named without {@code node:}. */
  record BuiltIn(String name) implements Resolution {}

  /** An Error with this code and message, which the program may catch. */
  record NotFound(String code, String message) implements Resolution {}

  /** A file that cannot be read or parsed. It is a fault only if the call is reached. */
  record Unusable(SourceException reason) implements Resolution {}
}
