package org.yoctocfa.concrete.internal.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.internal.lower.Lowering;

class LoweredProgramsTest {
  @ParameterizedTest
  @MethodSource("org.yoctocfa.concrete.internal.lower.Runs#examples")
  void comesToWhatNodeDoesWhereverVariablesLive(Runs.Example example) {
    Program program = Program.parse(example.program());
    for (Lowering.Options options : Runs.ALL_OPTIONS) {
      assertEquals(example.expected(), Runs.outcome(program, options, 100_000), options.toString());
    }
  }

  @Test
  void takesALongSum() {
    assertEquals("20000", run("const x = 1; x" + " + x".repeat(19_999)));
  }

  @Test
  void takesALongChainOfElseIfs() {
    StringBuilder text = new StringBuilder("const x = 1999; ");
    for (int i = 0; i < 2000; i++) {
      text.append("if (x === ").append(i).append(") ").append(-i).append("; else ");
    }
    assertEquals("-1999", run(text + "0"));
  }

  @Test
  void takesAHugeLiteral() {
    assertEquals("200000", run("let n = 0; [" + "++n,".repeat(200_000) + "][199999]"));
  }

  private static String run(String text) {
    return Runs.outcome(Program.parse(text));
  }
}
