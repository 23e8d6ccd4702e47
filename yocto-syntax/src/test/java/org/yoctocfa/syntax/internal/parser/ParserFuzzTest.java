package org.yoctocfa.syntax.internal.parser;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.yoctocfa.syntax.Samples;
import org.yoctocfa.syntax.Scripts;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.Texts;
import org.yoctocfa.syntax.internal.DeepStack;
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

  /** A longer campaign sets this property. */
  private static final int PROGRAMS = Integer.getInteger("fuzz.programs", 4000);

  private static final List<String> SAMPLES = Samples.all();

  /** Any other exception than a located error fails the test. */
  @Test
  void aMutatedProgramGivesALocatedErrorOrATreeThatPrintsAsItself() {
    Random random = new Random(1);
    DeepStack.run(
        () -> {
          for (int i = 0; i < PROGRAMS; i++) {
            String text = mutant(random);
            assertDoesNotThrow(() -> check(text), text);
          }
        });
  }

  private static void check(String text) {
    Node.Script tree;
    try {
      tree = Parser.parseCommonJsOrEsModule(Source.of("test.js", text));
    } catch (SourceException error) {
      assertTrue(error.place().orElseThrow().start() <= text.length());
      return;
    }
    Source printed = Source.of("test.js", Printer.print(tree));
    assertEquals(
        Texts.shape(tree),
        Texts.shape(tree.module() ? Parser.parseEsModule(printed) : Parser.parseCommonJs(printed)));
  }

  static String mutant(Random random) {
    StringBuilder text =
        new StringBuilder(
            random.nextInt(4) == 0
                ? Scripts.next(random)
                : SAMPLES.get(random.nextInt(SAMPLES.size())));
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
