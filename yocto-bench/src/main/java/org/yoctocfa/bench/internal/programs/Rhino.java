package org.yoctocfa.bench.internal.programs;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.Undefined;

/** Rhino's interpreter, with just enough of {@code console.log} to run a benchmark. */
public final class Rhino {
  private Rhino() {}

  /** Runs the file that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    run(arguments[0], Files.readString(Path.of(arguments[0])), System.out::println);
  }

  /** Starts {@link #main} with no jar that it does not need, since each would slow it. */
  public static List<String> command(String file) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = home(Rhino.class) + File.pathSeparator + home(Context.class);
    return List.of(java, "-XX:+UseSerialGC", "-cp", classPath, Rhino.class.getName(), file);
  }

  private static Path home(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  public static Object run(String name, String text, Consumer<String> output) {
    try (Context context = Context.enter()) {
      context.setInterpretedMode(true);
      context.setLanguageVersion(Context.VERSION_ECMASCRIPT);
      Scriptable global = context.initSafeStandardObjects();
      Scriptable console = context.newObject(global);
      LambdaFunction log =
          new LambdaFunction(
              global, "log", 0, (caller, scope, receiver, values) -> log(values, output));
      console.put("log", console, log);
      global.put("console", global, console);
      return context.evaluateString(global, text, name, 1, null);
    }
  }

  private static Object log(Object[] values, Consumer<String> output) {
    StringJoiner line = new StringJoiner(" ");
    for (Object value : values) {
      line.add(Context.toString(value));
    }
    output.accept(line.toString());
    return Undefined.instance;
  }
}
