package org.yoctocfa.syntax.internal.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.Texts;
import org.yoctocfa.syntax.internal.printer.Printer;
import org.yoctocfa.syntax.internal.tree.Expression;
import org.yoctocfa.syntax.internal.tree.Node;
import org.yoctocfa.syntax.internal.tree.Trees;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¬',
      textBlock =
          """
          var let, yield, await, static, public; let = yield § var let, yield, await, static, public; (let) = yield;
          var 𐐀 = \\u{61}\\u0062                     § var 𐐀 = ab;
          x = [0b11, 0o17, 017, 019, 0xfF, 1_0, .5]   § x = [3, 15, 15, 19, 255, 10, 0.5];
          x = '\\x41\\101\\u{42}\\v\\q'               § x = "AAB\\u000bq";
          for (var a = 1 in b);                       § for (var a = 1 in b) ;
          for (a ? b in c : d;;);                     § for (a ? (b in c) : d;;) ;
          [{ set y(v) {} }.y, ...[a][0]] = b          § [{ set y(v) {} }.y, ...[a][0]] = b;
          if (a) function f() {}                      § if (a) { function f() {} }
          if (a) let⏎b                                § if (a) (let); b;
          a = let[0]                                  § a = let[0];
          new new A(b).c(d)                           § new new A(b).c(d);
          async(f); await(g)                          § async(f); await(g);
          let⏎b                                       § let b;
          a⏎++⏎b                                      § a; ++b;
          a <!-- b⏎--> c                              § a;
          x = class { static static() {} 'a'() {} }   § x = class { static static() {} a() {} };
          x = { 0x10n: 0b1_1n }                       § x = { "16": 3n };
          var a・, ࡰ                                   § var a・, ࡰ;
          if (a) /b/.c; d++ / e / f; {} /=/g          § if (a) /b/.c; d++ / e / f; {} /=/g;
          a = () => {}⏎(b)                            § a = () => {}; b;
          async⏎function f() {}                       § async; function f() {}
          class A { get⏎*a() {} async⏎b() {} }        § class A { get; *a() {} async; b() {} }
          """)
  void readsTheCornersOfTheGrammar(String text, String printed) {
    assertEquals(printed, Printer.line(Texts.parse(text.replace('⏎', '\n'))));
  }

  @Test
  void placesCoverTheirNodes() {
    assertEquals(
        List.of("l: (`a${b}`).c;", "(`a${b}`).c;", "(`a${b}`).c", "`a${b}`", "b", "c", "c"),
        texts(Texts.parse(" l: (`a${b}`).c; ").body().get(0)));
    assertEquals(
        "default: a;", texts(Texts.parse("switch (x) { default: a; }").body().get(0)).get(2));
    assertEquals(
        List.of("static  m() {}", "m", "m", "m() {}", "{}"),
        texts(
            ((Expression.ClassLiteral) Texts.expression("(class { static  m() {} })"))
                .members()
                .get(0)));
  }

  private static List<String> texts(Node node) {
    List<String> texts = new ArrayList<>(List.of(node.place().text()));
    Trees.children(node).forEach(child -> texts.addAll(texts(child)));
    return texts;
  }

  @Test
  void aTagGetsRawStringsEvenIfTheyCannotBeCooked() {
    Expression.TaggedTemplate template =
        (Expression.TaggedTemplate) Texts.expression("f`\\t\r\n${a}\\xz`");
    assertEquals(Arrays.asList("\t\n", null), template.cooked());
    assertEquals(List.of("\\t\n", "\\xz"), template.raw());
  }

  @Test
  void aTemplateHoldsNewlinesHoweverTheFileEndsItsLines() {
    assertEquals(
        List.of("a\nb\nc"), ((Expression.Template) Texts.expression("`a\r\nb\rc`")).strings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¬',
      textBlock =
          """
              f(a b)                  § 1:5 SyntaxError: Unexpected 'b'; expected ','
              function f() {⏎  a;⏎    § 2:5 SyntaxError: Unexpected end of input; the '{' on line 1 is not closed
              x = “a”                 § 1:5 SyntaxError: Unexpected character '“' (U+201C)
              x = 'a⏎'                § 1:5 SyntaxError: Unterminated string literal
              1 = 2                   § 1:1 SyntaxError: Invalid assignment target
              a /* b */ /* c⏎d        § 1:11 SyntaxError: Unterminated comment
              var [a ...b] = c        § 1:8 SyntaxError: Unexpected '...'; expected ','
          """)
  void saysWhatIsWrongAndWhere(String text, String error) {
    assertEquals(error, Texts.error(text.replace('⏎', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¬',
      textBlock =
          """
          function f(a: number) {}        § TypeScript
          function f(a): Point {}         § TypeScript
          function f<T>(a) {}             § TypeScript
          const p: point = 1              § TypeScript
          let p: Point[] = []             § TypeScript
          interface Point { x: number }   § TypeScript
          type Id = string                § TypeScript
          enum Colour { Red }             § TypeScript
          x = y as Point                  § TypeScript
          class A { private x = 1 }       § TypeScript
          x = <div id="a">b</div>         § JSX
          x = y!.z                        § TypeScript
          @sealed class A {}              § a decorator
          f(<></>)                        § JSX
          <!DOCTYPE html><p>              § HTML
          <script>f()</script>            § HTML
          """)
  void namesTheKindOfTextThatItWasGiven(String text, String kind) {
    assertTrue(Texts.error(text).contains("This looks like " + kind), Texts.error(text));
  }

  @Test
  void anExtensionNamesTheKindOnlyWhenParsingFails() {
    assertEquals(1, Parser.parse(Source.of("a.ts", "f(1)"), Language.JS).body().size());
    assertTrue(
        assertThrows(
                SourceException.class, () -> Parser.parse(Source.of("a.ts", "f(a!)"), Language.JS))
            .reason()
            .contains("TypeScript"));
  }

  @Test
  void aLibraryFunctionIsStrictAndKeepsItsPlace() {
    Expression.Function getter =
        Parser.parseFunction(Source.of("lib", "?? get a() { b; } ??"), 3, 17);
    assertTrue(getter.strict());
    assertEquals("get a() { b; }", getter.place().text());
  }
}
