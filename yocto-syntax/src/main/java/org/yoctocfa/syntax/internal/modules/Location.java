package org.yoctocfa.syntax.internal.modules;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a specifier leads: to a file, or else to something that needs no reading.
 *
 * @param suffix the query and fragment of an import, which make a module of their own
 */
record Location(@Nullable Path file, String suffix, @Nullable Resolution otherwise) {
  static Location of(Path file, String suffix) {
    return new Location(Packages.real(file), suffix, null);
  }

  static Location of(Resolution otherwise) {
    return new Location(null, "", otherwise);
  }
}
