package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.syntax.Place;
import org.yoctocfa.syntax.Program;

/** What vanishes in lowering should cost the analysis no precision, and no soundness. */
class LoweredFormsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " # ",
      textBlock =
          """
          function b # const [x, y] = [a, b]; y
          function b # function f(x, y) { return y } function g(...r) { return f(...r) } g(a, b)
          function b # let r = b; for (const [k, v] of new Map([[a, b]])) r = v; r
          function b # function f({ p = b } = {}) { return p } f()
          function b # function f() { try { return b } finally { a() } } f()
          function b # function f(g) { return () => g ? g : b } f(b); f(null)()
          function b # class A { m() { return a } } class B extends A { m() { return b } } \
                       new (class extends B { m() { return super.m() } })().m()
          function b # class A { x = a; f = () => this.y; y = b } new A().f()
          function b # class A { x = a; constructor() { this.y = b } } new A().y
          function b # class A {} class B extends A { y = b } new B().y
          function b # class A {} class B extends A { constructor() { super(); this.y = b } } new B().y
          function b # class A { static s = a; static t = [b] } A.t[0]
          function b # function* g() { yield b } function* h() { yield a } for (const x of h()); \
          let r = b; for (const x of g()) r = x; r
          function b # function* g() { yield b; return a } let r = b; for (const x of g()) r = x; r
          undefined | function b # function* h() { yield a; return b } let r = b; \
          function* g() { r = yield* h() } for (const x of g()); r
          function b # let r = b; function* g() { try { yield } catch { r = a } } g().next(a); r
          function b # let r = b; function* g() { r = a } g(); r
          function b # class P { x = a; get #f() { return a } } class Q extends P { #f = b; \
          get() { return this.#f } } new Q().get()
          function b # class A { #p = a; constructor() { this.#p = a; this.y = b } } new A().y
          function b # ((strings, x, y) => y)`${a}${b}`
          function b # with ({ a: b }) a
          function b # function f(x) { return eval("x") } f(b)
          function b # Function("x", "y", "return y")(a, b)
          undefined | function b # class A { x = this.y; y = b } new A().x
          undefined | function b # class A { static s = A.t; static t = b } A.s
          undefined | function b # class A { x = this.y } class B extends A { y = b } new B().x
          undefined | function b # let r = b; class A { set x(v) { r = this.y } \
                       constructor(k) { if (k) this.x = 1; this.y = b } } new A(1); r
          """)
  void comesTo(String value, String program) {
    Result result =
        Analyzer.of(Configuration.defaults())
            .analyze(Program.parse("function a() {} function b() {} " + program));
    assertEquals(value, result.value().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " # ",
      textBlock =
          """
          b # (async () => { const x = await a, y = await b; y() })()
          b # (async () => { try { await Promise.reject(a) } catch {} \
          try { await Promise.reject(b) } catch (y) { y() } })()
          '' # (async () => { await new Promise(() => {}); const y = a; y() })()
          b # async function f() { return a } async function g() { return b } \
          f(); g().then(y => y())
          b # async function* g() { yield b } async function* h() { yield a } h().next(); \
          (async () => { for await (const y of g()) y() })()
          """)
  void awaitsKeepTheirValuesApart(String callees, String program) {
    Result result =
        Analyzer.of(Configuration.defaults())
            .analyze(Program.parse("function a() {} function b() {} " + program));
    assertEquals(
        callees,
        result.calls().stream()
            .filter(call -> call.place().text().equals("y()"))
            .flatMap(call -> call.callees().stream())
            .map(Result.Function::name)
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "give(function* () { yield; hit() })",
        "give(function* () { try { yield } catch { hit() } })",
        "give(function* () { try { for (;;) yield } finally { hit() } })",
        "give(async function* () { try { yield } catch { hit() } })",
        "give(class { #f = hit; m() { this.#f() } })",
        "eval(String.fromCharCode(Math.random()))"
      })
  void unknownCodeMayReach(String use) {
    String program =
        "(() => { function hit() {} const give = (x) => WebAssembly.validate(x); " + use + " })()";
    Result result = Analyzer.of(Configuration.defaults()).analyze(Program.parse(program));
    assertEquals(
        List.of(true),
        result.functions().stream()
            .filter(function -> function.name().equals("hit"))
            .map(Result.Function::reachable)
            .toList());
  }

  @Test
  void aBodyResumesInTheContextOfItsCall() {
    String program =
        "function a() {} function b() {} function* g(x) { const y = [x]; yield y[0] }"
            + " g(a).next(); let r = b; for (const x of g(b)) r = x; r";
    Result result =
        Analyzer.of(Configuration.defaults().with("context", "stack:1"))
            .analyze(Program.parse(program));
    assertEquals("function b", result.value().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (const x of [1]) throw x;",
        "try { for (const [x] of [[1]]) throw x; } finally { 0; }"
      })
  void anExceptionIsPlacedWhereItStarts(String program) {
    Result result = Analyzer.of(Configuration.defaults()).analyze(Program.parse(program));
    List<String> throwers = result.throwers().stream().map(Place::text).toList();
    assertEquals(List.of("throw x;"), throwers);
  }

  @Test
  void keepsTheExportsOfModulesApart(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.js"), "exports.f = function a() {}");
    Files.writeString(folder.resolve("b.js"), "require('./a'); exports.f = function b() {}");
    Path main =
        Files.writeString(folder.resolve("main.js"), "require('./a').f(); require('./b').f()");
    Result result = Analyzer.of(Configuration.defaults()).analyze(Program.read(main));
    assertEquals(
        List.of(List.of("a"), List.of("b")),
        result.calls().stream()
            .filter(call -> call.place().text().endsWith(".f()"))
            .map(call -> call.callees().stream().map(Result.Function::name).toList())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          class A { #x = 1; #m() { this.#x = 2 } m() { this.#m(); return this.#x } } new A().m() → 2 → nothing
          const f = () => class { #x = 1; static m(o) { return o.#x } }; f().m(new (f())()) → 1 → TypeError
          const o = {}; class A extends function () { return o } { #x = 1; static m() { return o.#x } } \
            if (Math.random() < 0.5) new A(); A.m() → 1 → TypeError
          """)
  void aPrivateAccessFailsOnlyInDoubtWhereLoadingIsExact(String text, String value, String thrown) {
    Result result =
        Analyzer.of(Configuration.defaults().with("heuristics", "exact-loading"))
            .analyze(Program.parse(text));
    assertEquals(List.of(value, thrown), List.of(result.value().text(), result.thrown().text()));
  }
}
