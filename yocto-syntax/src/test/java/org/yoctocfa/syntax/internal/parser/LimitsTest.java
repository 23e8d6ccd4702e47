package org.yoctocfa.syntax.internal.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.yoctocfa.syntax.Texts;
import org.yoctocfa.syntax.internal.printer.Printer;

class LimitsTest {
  @Test
  void longChainsAndListsAreRead() {
    for (String text :
        List.of(
            "1" + " + 1".repeat(19_999) + ";",
            "if (a) b;" + " else if (a) b;".repeat(2_000),
            "[1" + ", 1".repeat(199_999) + "];",
            "a" + ".b()".repeat(10_000) + ";",
            "[".repeat(5_000) + "]".repeat(5_000) + ";")) {
      assertTrue(text.equals(Printer.line(Texts.parse(text))), text.substring(0, 20));
    }
  }

  @Test
  void tooManyBracketsAreRefused() {
    assertEquals(
        "1:10001 Nested too deeply: the limit is 10000 brackets",
        Texts.error("(".repeat(500_000) + "1" + ")".repeat(500_000)));
  }

  @Test
  void tooDeepATreeIsRefused() {
    assertTrue(Texts.error("!".repeat(100_001) + "a").contains("Nested too deeply"));
    assertTrue(Texts.error("!".repeat(5_000_000) + "a").contains("Nested too deeply"));
  }

  @Test
  void theExponentialCaseIsRefused() {
    assertTrue(
        Texts.error("(a = ".repeat(60) + "1" + ") => a".repeat(60))
            .contains("Too complex to parse"));
    assertEquals(1, Texts.parse("(a = ".repeat(8) + "1" + ") => a".repeat(8)).body().size());
  }
}
