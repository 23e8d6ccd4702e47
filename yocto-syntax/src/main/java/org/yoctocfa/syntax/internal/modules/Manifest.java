package org.yoctocfa.syntax.internal.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Nullish;

/** A {@code package.json}, as far as it bears on finding files. */
final class Manifest {
  static final String FILE = "package.json";

  private final Path folder;
  private final Map<String, Expression> fields;

  private Manifest(Path folder, Map<String, Expression> fields) {
    this.folder = folder;
    this.fields = fields;
  }

  static Optional<Manifest> in(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Manifest(folder, fields(JsonModule.value(Source.read(file)))));
    } catch (SourceException e) {
      throw invalid(file, e.reason().replace("SyntaxError: ", ""), e.place().orElse(null));
    }
  }

  static ResolutionException invalid(Path file, String reason, @Nullable Place place) {
    String message = "Invalid package config " + file + ". " + reason;
    return new ResolutionException(
        new Resolution.Failure("Error", "ERR_INVALID_PACKAGE_CONFIG", message, place));
  }

  Path folder() {
    return folder;
  }

  Path file() {
    return folder.resolve(FILE);
  }

  /** Null for a field that is missing or null. */
  @Nullable Expression field(String name) {
    Expression value = fields.get(name);
    return isNull(value) ? null : value;
  }

  @Nullable String text(String field) {
    return text(fields.get(field));
  }

  boolean hasExports() {
    return field("exports") != null;
  }

  static Map<String, Expression> fields(@Nullable Expression value) {
    Map<String, Expression> fields = new LinkedHashMap<>();
    if (value instanceof Expression.ObjectLiteral object) {
      for (Node.Member member : object.members()) {
        fields.put(
            Objects.requireNonNull(text(Objects.requireNonNull(member.key()).name())),
            Objects.requireNonNull(member.value()));
      }
    }
    return fields;
  }

  static @Nullable String text(@Nullable Expression value) {
    return value instanceof Expression.Literal literal && literal.value() instanceof String text
        ? text
        : null;
  }

  static boolean isNull(@Nullable Expression value) {
    return value instanceof Expression.Literal literal && literal.value() == Nullish.NULL;
  }
}
