package org.yoctocfa.syntax.internal.modules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.Source;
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
    return Files.isRegularFile(file)
        ? Optional.of(new Manifest(folder, fields(Json.value(Source.read(file)))))
        : Optional.empty();
  }

  Path folder() {
    return folder;
  }

  Path file() {
    return folder.resolve(FILE);
  }

  @Nullable String text(String field) {
    return text(fields.get(field));
  }

  boolean hasExports() {
    return fields.containsKey("exports") && !isNull(fields.get("exports"));
  }

  /** The target that {@code exports} gives for {@code .} or {@code ./subpath}. */
  @Nullable String exported(String subpath) {
    Expression exports = fields.get("exports");
    Map<String, Expression> subpaths = fields(exports);
    if (!subpaths.isEmpty() && subpaths.keySet().iterator().next().startsWith(".")) {
      return match(subpaths, subpath);
    }
    return subpath.equals(".") ? text(select(exports)) : null;
  }

  /** The target that {@code imports} gives for {@code #name}. */
  @Nullable String imported(String specifier) {
    return match(fields(fields.get("imports")), specifier);
  }

  /** An exact key wins; then the pattern with the longest prefix; then the longest pattern. */
  private static @Nullable String match(Map<String, Expression> targets, String request) {
    if (targets.containsKey(request)) {
      return text(select(targets.get(request)));
    }
    String best = "";
    for (String key : targets.keySet()) {
      int star = key.indexOf('*');
      boolean matches =
          star >= 0
              && request.length() >= key.length()
              && request.startsWith(key.substring(0, star))
              && request.endsWith(key.substring(star + 1));
      if (matches
          && (star > best.indexOf('*')
              || (star == best.indexOf('*') && key.length() > best.length()))) {
        best = key;
      }
    }
    String target = best.isEmpty() ? null : text(select(targets.get(best)));
    int star = best.indexOf('*');
    return target == null
        ? null
        : target.replace(
            "*", request.substring(star, request.length() - (best.length() - star - 1)));
  }

  /** The first literal whose conditions hold under {@code require}. JSON's null hides a path. */
  private static @Nullable Expression select(@Nullable Expression target) {
    if (target instanceof Expression.Literal) {
      return target;
    }
    List<Expression> choices =
        new ArrayList<>(
            target instanceof Expression.ArrayLiteral array ? array.elements() : List.of());
    for (Map.Entry<String, Expression> condition : fields(target).entrySet()) {
      if (Set.of("node", "require", "default").contains(condition.getKey())) {
        choices.add(condition.getValue());
      }
    }
    for (Expression choice : choices) {
      Expression selected = select(choice);
      if (selected != null) {
        return selected;
      }
    }
    return null;
  }

  private static Map<String, Expression> fields(@Nullable Expression value) {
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

  private static @Nullable String text(@Nullable Expression value) {
    return value instanceof Expression.Literal literal && literal.value() instanceof String text
        ? text
        : null;
  }

  private static boolean isNull(@Nullable Expression value) {
    return value instanceof Expression.Literal literal && literal.value() == Nullish.NULL;
  }
}
