package org.yoctocfa.syntax.internal.modules;

import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;

/** What a request for a module comes to. A fault counts only if the request is reached. */
public sealed interface Resolution
    permits ModuleFile, Resolution.BuiltIn, Resolution.Failure, Resolution.Unsupported {
  /** One of Node's own modules, named without {@code node:}. */
  record BuiltIn(String name) implements Resolution {
    // A record's own two methods are slow to link, and start-up counts.

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof BuiltIn that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /**
   * An error that Node throws, and that the program may catch.
   *
   * @param type the name of its constructor
   * @param code its {@code code}, or empty
   * @param place the text that is at fault, if that is not the request
   */
  record Failure(String type, String code, String message, @Nullable Place place)
      implements Resolution {
    /** The failure of a text that does not parse, or else what we cannot take. */
    static Resolution of(SourceException fault) {
      String prefix = "SyntaxError: ";
      return fault.reason().startsWith(prefix) && fault.place().isPresent()
          ? new Failure(
              "SyntaxError", "", fault.reason().substring(prefix.length()), fault.place().get())
          : new Unsupported(fault);
    }
  }

  /** A file that Node may load but we cannot, such as a native addon. */
  record Unsupported(SourceException reason) implements Resolution {}
}
