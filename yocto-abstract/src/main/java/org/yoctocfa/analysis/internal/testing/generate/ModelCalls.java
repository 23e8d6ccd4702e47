package org.yoctocfa.analysis.internal.testing.generate;

import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.HostFunction;
import org.yoctocfa.analysis.HostModule;
import org.yoctocfa.concrete.internal.library.Library;
import org.yoctocfa.syntax.internal.modules.Modules;
import org.yoctocfa.syntax.internal.printer.Printer;

/** Writes random uses of a user's models, which no grammar knows of. */
public final class ModelCalls {
  private static final List<String> ARGUMENTS =
      List.of(
          "1",
          "-2.5",
          "''",
          "'key'",
          "true",
          "null",
          "[1, 'a']",
          "{ a: 1, m() { return this.a; } }",
          "x => x",
          "(error, value) => [error, value]",
          "function () { return this; }",
          "() => { throw 1; }");

  private ModelCalls() {}

  /** Statements that use one of the models; none if there is none. */
  public static String of(Configuration configuration, Library library, SplittableRandom random) {
    List<HostFunction> functions =
        configuration.hostFunctions().stream().filter(f -> !f.equals(RandomClient.load())).toList();
    List<HostModule> modules = configuration.hostModules();
    if (functions.isEmpty() && modules.isEmpty()) {
      return "";
    }
    int chosen = random.nextInt(functions.size() + modules.size());
    if (chosen < functions.size()) {
      return attempt(member(functions.get(chosen).name()), random);
    }
    String name = modules.get(chosen - functions.size()).name();
    boolean whole = library.modelledModules().containsKey(Modules.modelName(name));
    return "try { const model = %s; %s for (const key in model) %s } catch {}\n"
        .formatted(
            whole ? load(name) : member(name),
            attempt("model", random),
            attempt("model[key]", random));
  }

  private static String load(String module) {
    return "require(" + Printer.quoted(module) + ")";
  }

  private static String member(String name) {
    String[] parts = name.split("\\.", -1);
    boolean inModule = parts.length > 1 && Modules.isBuiltIn(parts[0]);
    StringBuilder path = new StringBuilder(inModule ? load(parts[0]) : "globalThis");
    for (int i = inModule ? 1 : 0; i < parts.length; i++) {
      path.append('[').append(Printer.quoted(parts[i])).append(']');
    }
    return path.toString();
  }

  private static String attempt(String callee, SplittableRandom random) {
    StringJoiner arguments = new StringJoiner(", ");
    for (int count = random.nextInt(4); count > 0; count--) {
      arguments.add(ARGUMENTS.get(random.nextInt(ARGUMENTS.size())));
    }
    return "try { const given = %s(%s); [typeof given, given + '']; } catch {}\n"
        .formatted(callee, arguments);
  }
}
