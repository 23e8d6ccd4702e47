package org.yoctocfa.syntax.internal.subset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.Term;

class SubsetsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '\'',
      textBlock =
          """
          YOCTO       # 29                          # 1  # Yocto-JavaScript feature: a number
          YOCTO       # (x, y) => x                 # 1  # a function of 2 parameters
          YOCTO       # ([x]) => x                  # 2  # destructuring
          YOCTO       # (x, ...y) => x              # 8  # a rest parameter
          YOCTO       # x => { return x }           # 6  # a block
          YOCTO       # (function (x) { return x }) # 2  # a function that is not an arrow
          YOCTO       # f(g())                      # 3  # a call with 0 arguments
          YOCTO       # f(...x)                     # 3  # spread
          YOCTO       # f?.(x)                      # 1  # the operator ?.
          YOCTO       # x => x; y => y              # 9  # a program of several statements
          YOCTO       # async x => x                # 1  # Yocto-JavaScript feature: async functions
          YOCTO       # f`a`                        # 1  # Yocto-JavaScript feature: tagged templates
          JAVASCRIPTY # 1 + 1n                      # 5  # BigInt
          SCOPES      # function* f() {}            # 1  # generators
          SCOPES      # with (a) b                  # 1  # with
          YOCTO       # ;                           # 1  # an empty program
          JAVASCRIPTY # 1 + (2 == 2)                # 6  # JavaScripty feature: the operator ==
          JAVASCRIPTY # 1 ?? 2                      # 1  # the operator ??
          JAVASCRIPTY # null                        # 1  # null
          JAVASCRIPTY # let x = 1                   # 1  # a let declaration
          JAVASCRIPTY # const x = 1, y = 2          # 14 # a const of several names
          JAVASCRIPTY # if (1) 2                    # 1  # if
          JAVASCRIPTY # x => { x }                  # 6  # a function body that does not end in return
          JAVASCRIPTY # x => { return x; return x } # 8  # a return that does not end a function
          JAVASCRIPTY # x => { return }             # 8  # a return without a value
          JAVASCRIPTY # console.error(1)            # 1  # a property access
          JAVASCRIPTY # console => console.log(1)   # 12 # a property access
          PURE        # (x => x = 1)(2)             # 7  # pure feature: the operator =
          PURE        # 1 < 2                       # 1  # the operator <
          PURE        # ["a"]                       # 2  # a string
          PURE        # [1, , 2]                    # 5  # a hole in an array
          PURE        # ({a: 1})                    # 3  # a property that does not read "key": value
          PURE        # x => x()                    # 6  # a call with 0 arguments
          PURE        # ((x = () => 1) => x)()      # 19 # write x()
          PURE        # ((x = 1) => x())()          # 3  # does not read x = () => …
          PURE        # ((x = () => 1, x = () => 2) => 3)() # 16 # binds x twice
          SCOPES      # for (;;) {}                 # 1  # scopes feature: for
          SCOPES      # while (1) break             # 11 # break
          SCOPES      # const x = 1                 # 1  # a const declaration
          SCOPES      # x.y = 1                     # 1  # a property access
          SCOPES      # 1 in x                      # 1  # the operator in
          SCOPES      # function f(x = 1) {}        # 12 # a default value
          SCOPES      # { return }                  # 3  # a return outside a function
          """)
  void refusesWhatIsOutsideByNameAndPlace(
      Language language, String text, int column, String feature) {
    SourceException refusal =
        assertThrows(SourceException.class, () -> Program.parse(Source.of("t", text), language));
    assertTrue(
        refusal.reason().startsWith("Unsupported ") && refusal.reason().endsWith(feature),
        refusal.reason());
    assertEquals(column, refusal.place().orElseThrow().column());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '\'',
      textBlock =
          """
          YOCTO       # ((f) => ((f(f))(x => x)))       # f => f(f)(x => x)
          JAVASCRIPTY # ;                               # undefined
          JAVASCRIPTY # a; { const a = 4; a }           # a, (const a = 4; a)
          JAVASCRIPTY # function f(x) { return 1, x }   # const f = function f(x) { return 1, x }; undefined
          JAVASCRIPTY # (1 - 2) - (3 - -(-4)) * 5       # 1 - 2 - (3 - -(-4)) * 5
          JAVASCRIPTY # (a ? b : c) ? d || e && f : (g || h) && i # (a ? b : c) ? d || e && f : (g || h) && i
          PURE        # x => ({"a b": [1, x], "c": {}}) # x => ({"a b": [1, x], "c": {}})
          PURE        # (1).a["length"].length[0]       # (1).a["length"].length[0]
          PURE        # ((x = () => y(), y = () => x => x) => x())() # ⟨x | x = y, y = x => x⟩
          """)
  void readsTerms(Language language, String text, String term) {
    assertEquals(term, term(language, text).toString());
  }

  @Test
  void knowsFreeAndBoundNames() {
    Term term = term(Language.JAVASCRIPTY, "const x = x; function f(y) { return f(y)(x)(z) }");
    assertEquals(Set.of("x", "z"), term.freeVariables());
    assertTrue(
        term.isAlphaEquivalent(
            term(Language.JAVASCRIPTY, "const a = x; function g(b) { return g(b)(a)(z) }")));
    assertFalse(
        term.isAlphaEquivalent(
            term(Language.JAVASCRIPTY, "const a = x; function g(b) { return g(b)(x)(z) }")));
  }

  private static Term term(Language language, String text) {
    return Term.of(Program.parse(Source.of("t", text), language));
  }
}
