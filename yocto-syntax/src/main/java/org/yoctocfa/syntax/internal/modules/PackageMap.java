package org.yoctocfa.syntax.internal.modules;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.syntax.internal.tree.Expression;

/** Looks a name up in the {@code exports} or {@code imports} of a package. */
final class PackageMap {
  /** What a null target gives: it hides the name from the conditions that follow. */
  private static final String HIDDEN = "";

  private static final String INVALID_TARGET = "ERR_INVALID_PACKAGE_TARGET";

  private final Manifest manifest;
  private final String field;
  private final Set<String> conditions;

  private PackageMap(Manifest manifest, String field, boolean isImport) {
    this.manifest = manifest;
    this.field = field;
    this.conditions =
        Set.of("default", "node", "node-addons", "module-sync", isImport ? "import" : "require");
  }

  /** The target of {@code .} or {@code ./subpath}: a URL that starts with {@code ./}. */
  static String exported(Manifest manifest, String subpath, boolean isImport) {
    Expression exports = Objects.requireNonNull(manifest.field("exports"));
    Map<String, Expression> targets = Manifest.fields(exports);
    int subpaths = 0;
    for (String key : targets.keySet()) {
      subpaths += key.startsWith(".") ? 1 : 0;
    }
    if (subpaths > 0 && subpaths < targets.size()) {
      throw Manifest.invalid(
          manifest.file(), "\"exports\" cannot mix subpaths and conditions.", exports.place());
    }
    String target =
        new PackageMap(manifest, "exports", isImport)
            .match(subpaths > 0 ? targets : Map.of(".", exports), subpath);
    if (target == null) {
      String what =
          subpath.equals(".")
              ? "No \"exports\" main defined"
              : "Package subpath '" + subpath + "' is not defined by \"exports\"";
      throw ResolutionException.error(
          "ERR_PACKAGE_PATH_NOT_EXPORTED", what + " in " + manifest.file());
    }
    return target;
  }

  /** The target of {@code #name}: a URL that starts with {@code ./}, or a package's specifier. */
  static String imported(@Nullable Manifest manifest, String name, boolean isImport) {
    if (name.equals("#") || name.startsWith("#/") || name.endsWith("/")) {
      throw invalidSpecifier(name, "is not a valid internal imports specifier name");
    }
    String target =
        manifest == null
            ? null
            : new PackageMap(manifest, "imports", isImport)
                .match(Manifest.fields(manifest.field("imports")), name);
    if (target == null) {
      throw ResolutionException.typeError(
          "ERR_PACKAGE_IMPORT_NOT_DEFINED",
          "Package import specifier \""
              + name
              + "\" is not defined"
              + (manifest == null ? "" : " in package " + manifest.file()));
    }
    return target;
  }

  static ResolutionException invalidSpecifier(String specifier, String reason) {
    return ResolutionException.typeError(
        "ERR_INVALID_MODULE_SPECIFIER", "Invalid module \"" + specifier + "\" " + reason);
  }

  /** An exact key wins; then the pattern with the longest prefix; then the longest pattern. */
  private @Nullable String match(Map<String, Expression> targets, String request) {
    boolean exact =
        targets.containsKey(request) && !request.contains("*") && !request.endsWith("/");
    String best = exact ? request : bestPattern(targets.keySet(), request);
    Expression targetOfBest = targets.get(best);
    if (best.isEmpty() || targetOfBest == null) {
      return null;
    }
    int star = best.indexOf('*');
    String matched =
        exact ? null : request.substring(star, request.length() - (best.length() - star - 1));
    String target = select(targetOfBest, matched);
    return HIDDEN.equals(target) ? null : target;
  }

  private static String bestPattern(Set<String> keys, String request) {
    String best = "";
    for (String key : keys) {
      int star = key.indexOf('*');
      boolean matches =
          star >= 0
              && star == key.lastIndexOf('*')
              && request.length() >= key.length()
              && request.startsWith(key.substring(0, star))
              && request.endsWith(key.substring(star + 1));
      int bestStar = best.indexOf('*');
      if (matches && (star > bestStar || (star == bestStar && key.length() > best.length()))) {
        best = key;
      }
    }
    return best;
  }

  /** Null if no condition holds. */
  private @Nullable String select(Expression target, @Nullable String matched) {
    if (target instanceof Expression.ArrayLiteral fallbacks) {
      return firstValid(fallbacks.elements(), matched);
    } else if (!(target instanceof Expression.ObjectLiteral)) {
      return Manifest.isNull(target) ? HIDDEN : substitute(target, matched);
    }
    Map<String, Expression> choices = Manifest.fields(target);
    for (String condition : choices.keySet()) {
      if (isIndex(condition)) {
        throw Manifest.invalid(
            manifest.file(), "\"" + field + "\" cannot contain numeric keys.", target.place());
      }
    }
    for (Map.Entry<String, Expression> choice : choices.entrySet()) {
      String selected =
          conditions.contains(choice.getKey()) ? select(choice.getValue(), matched) : null;
      if (selected != null) {
        return selected;
      }
    }
    return null;
  }

  private static boolean isIndex(String key) {
    return !key.isEmpty() && Character.isDigit(key.charAt(0)) && key.matches("0|[1-9][0-9]*");
  }

  /** A fallback is passed over if it is invalid or null, but not if its file is missing. */
  private @Nullable String firstValid(List<Expression> fallbacks, @Nullable String matched) {
    ResolutionException invalid = null;
    boolean hidden = fallbacks.isEmpty();
    for (Expression fallback : fallbacks) {
      try {
        String selected = select(fallback, matched);
        if (HIDDEN.equals(selected)) {
          hidden = true;
          invalid = null;
        } else if (selected != null) {
          return selected;
        }
      } catch (ResolutionException e) {
        if (!e.failure.code().equals(INVALID_TARGET)) {
          throw e;
        }
        invalid = e;
      }
    }
    if (invalid != null) {
      throw invalid;
    }
    return hidden ? HIDDEN : null;
  }

  /** A target may not leave its package, and neither may what a pattern has matched. */
  private String substitute(Expression literal, @Nullable String matched) {
    String target = Manifest.text(literal);
    boolean inside = target != null && target.startsWith("./");
    if (target == null || (inside ? escapes(target.substring(2)) : !isPackage(target))) {
      String message =
          "Invalid \"" + field + "\" target " + literal.place().text() + " in " + manifest.file();
      throw new ResolutionException(
          new Resolution.Failure("Error", INVALID_TARGET, message, literal.place()));
    }
    if (matched != null && inside && escapes(matched)) {
      throw invalidSpecifier(matched, "is not a valid match for a pattern in " + manifest.file());
    }
    return matched == null ? target : target.replace("*", matched);
  }

  private boolean isPackage(String target) {
    return field.equals("imports")
        && !target.isEmpty()
        && !target.startsWith("../")
        && !target.startsWith("/")
        && FileUrls.scheme(target).isEmpty();
  }

  private static boolean escapes(String url) {
    String path = "/" + FileUrls.decode(url).replace('\\', '/').toLowerCase(Locale.ROOT) + "/";
    return path.contains("/./") || path.contains("/../") || path.contains("/node_modules/");
  }
}
