package org.yoctocfa.cli.internal.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.yoctocfa.cli.internal.shell.Exit;
import org.yoctocfa.cli.internal.shell.Output;
import org.yoctocfa.cli.internal.shell.Stop;
import org.yoctocfa.cli.internal.shell.Style;
import org.yoctocfa.cli.internal.shell.Terminal;
import org.yoctocfa.concrete.Outcome;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.concrete.pure.Pure;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

class PurityCheckTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final Output out = new Output("out", printed, Style.PLAIN);
  private final Terminal terminal = new Terminal(InputStream.nullInputStream(), out, out, false);

  /** Wrong on purpose: by value, but it takes the left branch for the right. */
  private static final class Contrary implements Semantics {
    @Override
    public Language language() {
      return Language.PURE;
    }

    @Override
    public String name() {
      return "contrary";
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public Outcome run(Program program, RunOptions options) {
      return Pure.BY_VALUE.run(
          Pure.parse(program.source().text().replace(" ? ", " == false ? ")), options);
    }
  }

  @Test
  void theThesissStrategiesPass() {
    assertEquals(Exit.DONE, check(Pure.STRATEGIES).random(40, 1));
    assertTrue(printed().contains("40 programs: no violation"), printed());
  }

  @Test
  void aWrongStrategyFailsOnAFile() {
    assertEquals(
        Exit.FAILED,
        check(List.of(Pure.BY_NAME, new Contrary())).files(List.of(Pure.parse("true ? 1 : 2"))));
    assertTrue(printed().contains("a violation"), printed());
  }

  @Test
  void aWrongStrategyIsFoundAtRandomAndItsProgramShrunk() {
    assertEquals(Exit.FAILED, check(List.of(Pure.BY_NEED, new Contrary())).random(40, 1));
    String program = printed().lines().findFirst().orElseThrow();
    assertTrue(program.contains("?") && program.length() < 30, program);
  }

  @Test
  void aProgramWithoutAnswersProvesNothing() {
    List<Program> omega = List.of(Pure.parse("(x => x(x))(x => x(x))"));
    assertEquals(
        Exit.LIMIT, assertThrows(Stop.class, () -> check(Pure.STRATEGIES).files(omega)).status());
  }

  private PurityCheck check(List<Semantics> strategies) {
    return new PurityCheck(strategies, PurityCheck.RANDOM_STEPS, terminal);
  }

  private String printed() {
    out.flush();
    return printed.toString(StandardCharsets.UTF_8);
  }
}
