package org.yoctocfa.concrete.scopes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.concrete.Observed;
import org.yoctocfa.concrete.RunOptions;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;

/** The text's worked examples, and its rules for references. */
class ScopingTest {
  private static final List<Scoping> MODELS =
      List.of(Scoping.LEXICAL, Scoping.DYNAMIC, Scoping.COPIED);

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          var a = 1; var b = 2; { var c = 10; var b = 3; a = b * c } a  # 30 # 30 # 1
          function f() { return a; }; { var a = 1; f() }                # undefined # 1 # 1
          function f() { return a; }; { var a = 1; f() } { var a = 2; f() } # undefined # 2 # 2
          var a = 10; function f() { return a; }; { var a = 1; f() }    # 10 # 1 # 1
          var a = 10; function f() { return a; }; { a = 2; f() }        # 2 # 2 # 2
          var n = 0; function up() { n++ } up(); up(); n                # 2 # 2 # 0
          var add = x => y => x + y; add(1)(2)                          # 3 # NaN # NaN
          var a = 1; { var a = 2; delete a; a }                         # 1 # 1 # undefined
          """)
  void theModelsGive(String program, String lexical, String dynamic, String copied) {
    assertEquals(
        List.of(lexical, dynamic, copied),
        MODELS.stream().map(model -> Observed.of(model, program).result()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '\'',
      textBlock =
          """
          var a = 1; var b = 2; { var c = 10; var b = 3; a = b * c } b + " " + c # 2 undefined
          var a = 3; a;                                       # 3
          var a = 10; var b = a; a = 1; b                     # 10
          var a = 3; var b = 4; a = b * 2; a + " " + b        # 8 4
          var a = 3; var b = 4; a = b * 2; var a = 6; a       # 6
          var a = 1; var a; a                                 # undefined
          var a = 1; { var b = a; var a = 2; b + a }          # 3
          1; var a = f(); function f() { 2; }                 # 1
          { { x = 1 } var y = x; y } x + " " + y              # 1 undefined
          var a = 1; a + (a = 5)                              # 6
          var a = 1; a = (delete a, 2); a                     # 2
          delete nothing && !delete NaN                       # true
          (function f() { f = 1; return f })()                # [Function: f]
          var f = () => 1; (f === f) + " " + (f == (() => 1)) + " " + f # true false () => 1
          var a = null; a ??= 2; a **= 3; a &&= ~a; typeof a + a        # number-9
          "use strict"; typeof x + undefined                  # undefinedundefined
          "use strict"; x                                     # ReferenceError: x is not defined
          "use strict"; x = 1                                 # ReferenceError: x is not defined
          "use strict"; var a; delete a                       # ReferenceError: strict code cannot delete a
          "use strict"; NaN = 1                               # TypeError: NaN is immutable
          function f() { "use strict"; return y } x; f()      # ReferenceError: y is not defined
          f(1)                                                # TypeError: f is not a function
          """)
  void everyModelGives(String program, String result) {
    for (Scoping model : MODELS) {
      assertEquals(result, Observed.of(model, program).result(), model.name());
    }
  }

  @Test
  void recordsArePersistentAndEnvironmentsShared() {
    Environment outer = Environment.global();
    outer.declare("a", Value.of(1));
    Map<String, Environment.Binding> before = outer.bindings();
    Environment copy = outer.child().copy();
    Reference reference = outer.child().lookUp("a", true);
    reference.set(Value.of("two"));
    assertEquals(Optional.of(outer), reference.base());
    assertEquals(Value.of("two"), outer.lookUp("a", true).get());
    assertEquals(Value.of(1), before.get("a").value());
    assertEquals(Value.of(1), copy.lookUp("a", true).get());
  }

  @Test
  void aProgramRunsAmongImmutableBindings() {
    Environment global = Environment.global();
    global.declareImmutable("k", Value.of(7));
    Program program =
        Program.parse(
            Source.of("t", "k = 1; var gone = delete k; var twice = 2 * k"), Language.SCOPES);
    Scoping.LEXICAL.run(program, RunOptions.defaults(Language.SCOPES), global);
    assertEquals(Value.of(14), global.lookUp("twice", true).get());
    assertEquals(Value.of(false), global.lookUp("gone", true).get());
    assertThrows(ReferenceException.class, () -> global.lookUp("k", true).set(Value.undefined()));
  }
}
