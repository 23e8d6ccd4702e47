package org.yoctocfa.concrete.internal.natives;

import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.BOOLEAN;
import static org.yoctocfa.concrete.internal.library.NativeFunction.Result.STRING;
import static org.yoctocfa.concrete.internal.natives.Natives.pure;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.yoctocfa.concrete.internal.natives.Natives.Definition;

/** The natives of {@code node:path}. The first argument of each is the system's separator. */
final class PathNatives {
  private interface Binary {
    String apply(PathSyntax syntax, String first, String second);
  }

  private PathNatives() {}

  static @Nullable Definition find(String name) {
    return switch (name) {
      case "pathIsAbsolute" -> pure((host, a) -> syntax(a).isAbsolute((String) a[1]), BOOLEAN);
      case "pathIsComplete" -> pure((host, a) -> syntax(a).isComplete((String) a[1]), BOOLEAN);
      case "pathNormalize" -> unary(PathSyntax::normalize);
      case "pathSettle" -> unary(PathSyntax::settle);
      case "pathNamespaced" -> unary(PathSyntax::namespaced);
      case "pathRoot" -> unary(PathSyntax::root);
      case "pathFolder" -> unary(PathSyntax::folder);
      case "pathDirname" -> unary(PathSyntax::dirname);
      case "pathBase" -> unary(PathSyntax::base);
      case "pathExtension" -> unary((syntax, base) -> PathSyntax.extension(base));
      case "pathAppend" -> binary(PathSyntax::append);
      case "pathFollow" -> binary(PathSyntax::follow);
      case "pathRelative" -> binary(PathSyntax::relative);
      case "pathBasename" -> binary(PathSyntax::basename);
      default -> null;
    };
  }

  private static Definition unary(BiFunction<PathSyntax, String, String> operation) {
    return pure((host, a) -> operation.apply(syntax(a), (String) a[1]), STRING);
  }

  private static Definition binary(Binary operation) {
    return pure((host, a) -> operation.apply(syntax(a), (String) a[1], (String) a[2]), STRING);
  }

  private static PathSyntax syntax(Object[] arguments) {
    return arguments[0].equals("/") ? PathSyntax.POSIX : PathSyntax.WINDOWS;
  }
}
