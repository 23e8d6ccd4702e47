package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.syntax.Program;

/** What vanishes in lowering should cost the analysis no precision, and no soundness. */
class LoweredFormsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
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
}
