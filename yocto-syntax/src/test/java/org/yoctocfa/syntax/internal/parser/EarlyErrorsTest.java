package org.yoctocfa.syntax.internal.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.syntax.Source;
import org.yoctocfa.syntax.SourceException;
import org.yoctocfa.syntax.Texts;

class EarlyErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¬',
      textBlock =
          """
                  let a; { var a }                              § 14 § 'a' has already been declared
                  { var a } let a                               § 15 § 'a' has already been declared
                  function f(a) { let a }                       § 21 § 'a' has already been declared
                  class A {} function A() {}                    § 21 § 'A' has already been declared
                  try {} catch (e) { let e }                    § 24 § 'e' has already been declared
                  try {} catch ([e]) { var e }                  § 26 § 'e' has already been declared
                  for (let a;;) var a                           § 19 § 'a' has already been declared
                  'use strict'; { function f() {} function f() {} } § 42 § 'f' has already been declared
                  (a, a) => 1                                   § 5  § Duplicate parameter
                  function f(a, [a]) {}                         § 16 § Duplicate parameter
                  function f(a = 1) { 'use strict' }            § 1  § 'use strict' is not allowed
                  a = /(/                                       § 5  § Invalid regular expression
              a = /b/gg                                     § 5  § flags
              class A { static { var await } }              § 24 § reserved word in a static block
          class A { static { return } }                 § 20 § only allowed in a function
          let let                                       § 5  § 'let' cannot be declared
                  v\\u0061r                                     § 1  § 'var' is a reserved word
                  function static() { 'use strict' }            § 10 § reserved word in strict mode
                  'use strict'; [eval] = a                      § 16 § cannot be declared or assigned
                  'use strict'; delete (a)                      § 15 § cannot be deleted
                  'use strict'; 010                             § 15 § cannot start with 0
                  function f() { '\\1'; 'use strict' }          § 16 § Octal escapes
                  'use strict'; for (var a = 1 in b);           § 20 § cannot have an initializer
                  while (a) let b                               § 11 § needs a block
                  return                                        § 1  § only allowed in a function
                  while (a) () => { break }                     § 19 § only allowed in a loop or a switch
                  switch (a) { case 1: continue }               § 22 § only allowed in a loop
                  l: { while (a) continue l }                   § 16 § not the label of a loop
                  l: l: a                                       § 4  § Label 'l' has already been declared
                  while (a) break l                             § 11 § Undefined label
                  () => new.target                              § 7  § only allowed in a function
                  ({ m() { function f() { super.a } } })        § 25 § only allowed in a method
                  class A { constructor() { super() } }         § 27 § a class that extends another
                  class A { constructor() {} constructor() {} } § 28 § only have one constructor
                  class A { get constructor() {} }              § 11 § cannot be named 'constructor'
                  class A { static prototype() {} }             § 11 § cannot be named 'prototype'
                  class A { a = () => arguments }               § 21 § not allowed in a field
                  ({ __proto__: a, '__proto__': b })            § 18 § only once
          function* g(a = yield) {}                    § 17 § not allowed in parameters
          function* g() { var yield }                  § 21 § reserved word in a generator
          async (a = await) => 1                       § 12 § reserved word in an async function
          async () => (a = await b) => 1               § 18 § not allowed in parameters
          function f() { await g() }                   § 16 § only allowed in an async function
          for await (a of b);                          § 5  § only allowed in an async function
          class A { m() { this.#a } }                  § 22 § not declared in an enclosing class
          class A { get #a() {} static set #a(v) {} }  § 34 § already been declared
          class A { #a = delete this?.#a }             § 16 § cannot be deleted
          class A { async constructor() {} }           § 11 § cannot be async
          'use strict'; with (a);                      § 15 § not allowed in strict mode
          { function f() {} function* f() {} }         § 29 § already been declared
          import a from "a"                            § 1  § only allowed in an ES module
          ({ a = 1 })                                  § 4  § Only a pattern can give a default
          [...a,] = b                                  § 2  § must come last
          ([a.b]) => 1                                 § 3  § cannot be declared
          ([a]) = b                                    § 2  § cannot stand in parentheses
          a?.b = 1                                     § 1  § Invalid assignment target
          f() &&= 1                                    § 1  § Invalid assignment target
          a ?? b && c                                  § 6  § cannot be mixed
          -a ** b                                      § 1  § needs parentheses
          a || () => {}                                § 6  § needs parentheses
          a?.b`c`                                      § 1  § cannot be the tag
          1.5n                                         § 1  § cannot have a fraction
          0_1                                          § 1  § numeric separator
          const a                                      § 7  § needs an initializer
          """)
  void refuses(String text, int column, String reason) {
    String error = Texts.error(text);
    assertTrue(error.startsWith("1:" + column + " SyntaxError: ") && error.contains(reason), error);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var a; var a; function a() {}",
        "let a; { let a }",
        "function f(a, a) { var a }",
        "{ function f() {} function f() {} }",
        "try {} catch (e) { var e }",
        "for (let a;;) { let a }",
        "l: m: while (a) continue l; l: { break l }",
        "(function f() { let f })",
        "class A extends B { a = super.a; constructor() { () => super() } static constructor() {}"
            + " }",
        "({ __proto__: a, ['__proto__']: b, __proto__() {} })",
        "({ __proto__: a, __proto__: b } = c)",
        "function f() { () => new.target }"
      })
  void accepts(String text) {
    assertFalse(Texts.parse(text).body().isEmpty());
  }

  @Test
  void aModuleIsTheBodyOfAFunctionWithParameters() {
    assertEquals(
        2, Parser.parseCommonJs(Source.of("m", "var exports; return new.target")).body().size());
    assertThrows(
        SourceException.class, () -> Parser.parseCommonJs(Source.of("m", "const module = 1")));
  }
}
