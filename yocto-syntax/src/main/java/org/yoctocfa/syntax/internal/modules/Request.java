package org.yoctocfa.syntax.internal.modules;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Node;

/** A specifier as {@code require} or {@code import} asks for it. Only an import has attributes. */
public record Request(String specifier, boolean isImport, Map<String, String> attributes) {
  public static Request require(String specifier) {
    return new Request(specifier, false, Map.of());
  }

  public static Request of(Node.ModuleRequest from) {
    return new Request(from.specifier(), true, from.attributes());
  }

  // A record's own two methods are slow to link, and start-up counts.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Request that
        && specifier.equals(that.specifier)
        && isImport == that.isImport
        && attributes.equals(that.attributes);
  }

  @Override
  public int hashCode() {
    return specifier.hashCode();
  }
}
