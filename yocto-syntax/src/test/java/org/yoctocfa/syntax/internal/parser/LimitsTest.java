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
  void chainsInsideChainsCountTogether() {
    String chain = " + a".repeat(40_000) + ")";
    assertTrue(Texts.error("(((a" + chain.repeat(3)).contains("Nested too deeply"));
  }

  @Test
  void nestedDefaultsAreReadOnce() {
    assertEquals(
        1, Texts.parse("(a = ".repeat(5_000) + "1" + ") => a".repeat(5_000)).body().size());
    assertEquals(1, Texts.parse("[".repeat(5_000) + "a" + "] = a".repeat(5_000)).body().size());
  }

  @Test
  void aPatternOfTooManyStringsIsRefused() {
    assertTrue(
        Texts.error("/" + "\\p{Emoji_Keycap_Sequence}".repeat(101) + "/v").endsWith("too large"));
  }

  @Test
  void aVarRisesThroughDeepBlocksAtOnce() {
    String blocks = "{".repeat(9_000) + "var a;".repeat(50_000) + "}".repeat(9_000);
    assertTrue(Texts.error(blocks + "let a").endsWith("'a' has already been declared"));
  }

  @Test
  void aHugeBigIntIsRefused() {
    assertEquals(
        "1:1 This BigInt is too long: the limit is 100000 digits",
        Texts.error("1".repeat(1_000_000) + "n"));
  }
}
