package org.yoctocfa.concrete.internal.lower;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.yoctocfa.concrete.internal.inspector.Inspector;
import org.yoctocfa.concrete.internal.js.StandardLibrary;
import org.yoctocfa.concrete.internal.machine.Completion;
import org.yoctocfa.concrete.internal.machine.JsObject;
import org.yoctocfa.concrete.internal.machine.Machine;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.core.CoreProgram;
import org.yoctocfa.syntax.internal.lower.Lowering;
import org.yoctocfa.syntax.internal.modules.ParsedProgram;

/** Lowers programs, checks the core, and runs it. */
final class Runs {
  static final List<Lowering.Options> ALL_OPTIONS =
      List.of(
          Lowering.Options.DEFAULT,
          new Lowering.Options(true, false),
          new Lowering.Options(false, true),
          new Lowering.Options(true, true));

  static final String STOPPED = "stopped";

  record Example(String program, String expected) {}

  private Runs() {}

  /** The completion value as Node prints it, {@code throws NAME}, or {@link #STOPPED}. */
  static String outcome(Program program, Lowering.Options options, long steps) {
    CoreProgram core = Lowering.lower(ParsedProgram.of(program), options);
    CoreInvariants.check(core);
    Completion completion =
        new Machine(StandardLibrary.INSTANCE).limitedTo(steps).withLongestString(10_000).run(core);
    if (completion instanceof Completion.Threw threw) {
      return "throws "
          + (threw.value() instanceof JsObject e ? e.dataValue("name") : threw.value());
    }
    if (completion instanceof Completion.Returned returned) {
      return returned.value() instanceof String text
          ? "'" + text + "'"
          : Inspector.inspect(returned.value());
    }
    return STOPPED;
  }

  static String outcome(Program program) {
    return outcome(program, Lowering.Options.DEFAULT, 10_000_000);
  }

  static List<Example> examples() throws IOException {
    try (InputStream in = Runs.class.getResourceAsStream("programs.txt")) {
      List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      List<Example> examples = new ArrayList<>();
      for (int i = 1; i < lines.size(); i++) {
        if (lines.get(i).startsWith("=> ")) {
          examples.add(
              new Example(lines.get(i - 1), lines.get(i).substring(3).replace("\\n", "\n")));
        }
      }
      return examples;
    }
  }
}
