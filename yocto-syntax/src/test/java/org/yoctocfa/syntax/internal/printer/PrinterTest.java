package org.yoctocfa.syntax.internal.printer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.syntax.Samples;
import org.yoctocfa.syntax.Scripts;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.Texts;
import org.yoctocfa.syntax.internal.parser.Parser;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Statement;
import org.yoctocfa.syntax.internal.tree.Trees;

class PrinterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¬',
      textBlock =
          """
          (z) => ((x) => x)((x) => x)   § z => (x => x)(x => x)
          (f(a))((b))                   § f(a)(b)
          x => (y => (x(y)))            § x => y => x(y)
          (a + b) * c + (d * e)         § (a + b) * c + d * e
          (-a) ** (b ** c)              § (-a) ** b ** c
          (a ?? b) || - -c              § (a ?? b) || -(-c)
          new (f())                     § new (f())()
          (a?.b).c                      § (a?.b).c
          1..toString()                 § (1).toString()
          () => ({}).a                  § () => ({}).a
          """)
  void keepsOnlyTheParenthesesThatAreNeeded(String text, String printed) {
    assertEquals(printed, Printer.line(Texts.expression(text)));
  }

  @Test
  void printsAllOfTodaysSyntax() {
    for (String text : Samples.all()) {
      assertEquals(text, Printer.line(Parser.parseCommonJsOrEsModule(Source.of("test.js", text))));
    }
  }

  @Test
  void laysOutStatementsOnLinesOrOnOne() {
    Node tree = Texts.parse("function f(a){if(a){return 'x'}}f()");
    assertEquals(
        "function f(a) {\n  if (a) {\n    return \"x\";\n  }\n}\nf();", Printer.print(tree));
    assertEquals("function f(a) { if (a) { return \"x\"; } } f();", Printer.line(tree));
  }

  @Test
  void anElseStaysWithItsOwnIf() {
    Statement inner = Texts.parse("while (b) if (c) d;").body().get(0);
    Statement.If outer = (Statement.If) Texts.parse("if (a) ; else e;").body().get(0);
    assertEquals(
        "if (a) { while (b) if (c) d; } else e;",
        Printer.line(new Statement.If(outer.place(), outer.test(), inner, outer.alternate())));
  }

  @Property(seed = "1", tries = 600)
  void printingThenParsingGivesTheSameTree(@ForAll("trees") Node.Script tree) {
    String printed = Printer.print(tree);
    assertEquals(Texts.shape(tree), Texts.shape(Texts.parse(printed)), printed);
  }

  @Property(seed = "1", tries = 200)
  void rebuildingFromTheSameChildrenGivesTheSameTree(@ForAll("trees") Node.Script tree) {
    assertEquals(tree, rebuilt(tree));
  }

  private static Node rebuilt(Node node) {
    return Trees.withChildren(
        node, Trees.children(node).stream().map(PrinterTest::rebuilt).toList());
  }

  @Provide
  Arbitrary<Node.Script> trees() {
    return Arbitraries.randomValue(Scripts::next)
        .map(Texts::parse)
        .ignoreException(SourceException.class);
  }
}
