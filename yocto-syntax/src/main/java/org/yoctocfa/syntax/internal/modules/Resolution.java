package org.yoctocfa.syntax.internal.modules;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.SourceException;

/** What a request for a module comes to. A fault counts only if the request is reached. */
public sealed interface Resolution
    permits ModuleFile, Resolution.BuiltIn, Resolution.Failure, Resolution.Unsupported {
  /**
   * One of Node's own modules, named without {@code node:}, or a user's model of any module.
   *
   * @param modelled the names that a model is known to export; null for Node's own
   */
  record BuiltIn(String name, @Nullable Set<String> modelled) implements Resolution {
    public BuiltIn(String name) {
      this(name, null);
    }

    /** The library's name for the object of one of Node's own. */
    public String intrinsic() {
      return switch (name) {
        case "process", "console" -> name;
        case "sys" -> "node:util";
        default -> "node:" + name;
      };
    }

    /** The library's name for the function that gives a model's value. */
    public static String loaderOf(String name) {
      // To the library, a dot or a bracket would name a member.
      return "model of " + name.replace("%", "%25").replace(".", "%2E").replace("]", "%5D");
    }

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
