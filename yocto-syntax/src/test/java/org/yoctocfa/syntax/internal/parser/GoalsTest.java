package org.yoctocfa.syntax.internal.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;

/** The same text is read differently as a script, as either kind of module, and by eval. */
class GoalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¬',
      textBlock =
          """
          export { a }                          § 10 § not declared in this module
          let a; export { a, a }                § 20 § Duplicate export of 'a'
          export default 1; export default 2    § 19 § Duplicate export of 'default'
          export { "a" }                        § 10 § only 'from' another module
          import a from 'a'; var a              § 24 § already been declared
          function f() {} function f() {}       § 26 § already been declared
          { import 'a' }                        § 3  § only allowed at the top level
          import 'a' with { b: 'c', 'b': 'd' }  § 27 § Duplicate import attribute
          import 'a' assert { b: 'c' }          § 12 § expected 'with'
          function f(await) {}                  § 12 § reserved word in an ES module
          return                                § 1  § only allowed in a function
          a <!-- b                              § 3  § An HTML comment
          export type A = B                     § 8  § TypeScript
          010                                   § 1  § strict mode
          """)
  void anEsModuleRefuses(String text, int column, String reason) {
    SourceException error =
        assertThrows(SourceException.class, () -> Parser.parseEsModule(source(text)));
    assertTrue(error.reason().contains(reason), error.reason());
    assertEquals(column, error.place().orElseThrow().column());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¬',
      textBlock =
          """
          import 'a'                      § true
          f(import.meta.url)              § true
          export {}                       § true
          f(await g())                    § true
          const require = 1               § true
          import('a'); exports.a = 1      § false
          await (f())                     § false
          async () => await f(); return   § false
          'export {}' // import 'a'       § false
          """)
  void moduleSyntaxDecidesTheKind(String text, boolean module) {
    assertEquals(module, Parser.parseCommonJsOrEsModule(source(text)).module());
  }

  @Test
  void aBrokenModuleGetsItsOwnError() {
    assertEquals(
        "SyntaxError: Unexpected ')'",
        assertThrows(
                SourceException.class,
                () -> Parser.parseCommonJsOrEsModule(source("import 'a'; )")))
            .reason());
  }

  @Test
  void awaitAtTheTopIsNotBlamedForALaterError() {
    assertEquals(
        "SyntaxError: Unexpected ')'",
        assertThrows(
                SourceException.class, () -> Parser.parseCommonJsOrEsModule(source("await f(); )")))
            .reason());
  }

  @Test
  void evalMayUseWhatItsContextHas() {
    EvalContext method = new EvalContext(true, true, true, true, true, Set.of("#a"));
    for (String text : List.of("new.target", "super.a", "super()", "this.#a")) {
      assertTrue(Parser.parseEval(source(text), method).strict());
      assertThrows(SourceException.class, () -> Parser.parseEval(source(text), EvalContext.GLOBAL));
    }
    EvalContext field = new EvalContext(true, true, true, false, false, Set.of());
    for (String text : List.of("() => arguments", "super()", "return", "with (a);")) {
      assertThrows(SourceException.class, () -> Parser.parseEval(source(text), field));
    }
  }

  private static Source source(String text) {
    return Source.of("test.js", text);
  }
}
