package org.yoctocfa.syntax.internal.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.yoctocfa.syntax.Scripts;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.Texts;
import org.yoctocfa.syntax.internal.printer.Printer;
import org.yoctocfa.syntax.internal.tree.Node;

class ParserFuzzTest {
  private static final List<String> PIECES =
      List.of(
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          ",",
          ";",
          ":",
          ".",
          "...",
          "=",
          "=>",
          "?",
          "?.",
          "/",
          "/*",
          "//",
          "<!--",
          "\n",
          "`",
          "${",
          "'",
          "\\",
          "\\u",
          "\\u{",
          "\\x",
          "#",
          "@",
          "0",
          "0x",
          "1e",
          "_",
          "*",
          "\ud800",
          "\0",
          " let ",
          " async ",
          " static ",
          " get ",
          " new ",
          " in ",
          " of ",
          " class ",
          " function ",
          " super ",
          " import ",
          " export ",
          " yield ",
          " await ");

  /** Any other exception than a located error fails the property. */
  @Property(seed = "1", tries = 2000)
  void aMutatedScriptGivesATreeOrALocatedError(@ForAll("mutants") String text) {
    Node.Script tree;
    try {
      tree = Texts.parse(text);
    } catch (SourceException error) {
      assertTrue(error.place().orElseThrow().start() <= text.length());
      return;
    }
    assertEquals(Texts.shape(tree), Texts.shape(Texts.parse(Printer.print(tree))));
  }

  @Provide
  Arbitrary<String> mutants() {
    return Arbitraries.randomValue(ParserFuzzTest::mutant);
  }

  static String mutant(Random random) {
    StringBuilder text = new StringBuilder(Scripts.next(random));
    for (int edits = 1 + random.nextInt(2); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end =
          random.nextInt(10) == 0 ? text.length() : Math.min(text.length(), at + random.nextInt(3));
      text.replace(
          at, end, random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }
}
