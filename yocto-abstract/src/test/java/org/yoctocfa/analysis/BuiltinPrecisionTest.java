package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Program;

/** The built-ins add no doubt of their own, and hide none that is real. */
class BuiltinPrecisionTest {
  private static final String PRELUDE =
      "function f() {} f(); const text = String(Math.random());\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (const g of [f, f]) g();",
        "const p = []; p.push(f, f); p.pop(); p.unshift(f); p.splice(0, 1, f); for (const g of p)"
            + " g();",
        "for (const g of [f, f].sort(() => 0).reverse()) g();",
        "for (const g of [f].map((g) => g).filter((g) => g).slice().concat([f])) g();",
        "[f, f].find((g) => g());",
        "for (const [key, g] of new Map([[1, f]])) g();",
        "for (const [key, g] of Object.entries({ f })) g();",
        "Array.from(new Set([f])).forEach((g) => g());",
        "for (const letter of text) letter.trim();",
        "text.split(/,/).map((part) => part.trim());",
        "text.replace(/(a)(b)/g, (all, a, b, at) => all.trim() + b.trim() + at.toFixed());",
        "/(a)/.exec(text)?.[1].trim();",
        "(function () { ((a, g) => g()).apply(this, arguments); })(1, f);",
        "JSON.parse('[1]', (key, value) => value + 1);",
        "((a, g) => g()).bind(null, 1)(f);",
        "console.log(JSON.stringify({ a: 1 }), { text });"
      })
  void nothingCanGoWrong(String text) {
    Result result = Analyzer.of(Configuration.defaults()).analyze(Program.parse(PRELUDE + text));
    assertEquals(List.of(), result.findings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "console.log({ a: [new (class { get [Symbol.toStringTag]() { g(); } })()] });",
        "console.log(new Map([[1, new (class extends Error { get name() { g(); } })()]]));",
        "console.log({ [Symbol()]: { [Symbol.for('nodejs.util.inspect.custom')]: () => g() } });",
        "console.dir(new Error('', { cause: { get [Symbol.toStringTag]() { g(); } } }));"
      })
  void theConsoleRunsCodeOfInnerObjects(String text) {
    Program program = Program.parse("function g() {}\n" + text);
    assertTrue(Analyzer.of(Configuration.defaults()).analyze(program).function("g").reachable());
    Soundness.of(Configuration.defaults()).check(List.of(program)).assertPassed();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (const g of [f, , f]) g();",
        "const p = [f]; p[2] = f; for (const g of p) g();",
        "const p = [f, f]; delete p[1]; for (const g of p) g();",
        "const p = [f]; p.length = 2; for (const g of p) g();",
        "const p = [f]; Object.defineProperty(p, 2, { value: f }); for (const g of p) g();",
        "for (const g of [f, f].map((g, i, p) => p.pop())) g();",
        "[f, f].find((g, i, p) => g(p.shift()));",
        "for (const g of [f].concat([, f])) g();",
        "const p = [f, f, f]; p.splice({ valueOf: () => (p.length = 0) }, 1, f); for (const g of p)"
            + " g();",
        "(/(a)|/.exec(text)[1] ?? 0)();",
        "Object.defineProperty(Array.prototype, 0, { set() { (0)(); } }); [].push(f);"
      })
  void aHoleOrAGapIsSeen(String text) {
    Program program = Program.parse(PRELUDE + text);
    for (String store : List.of("global", "flow")) {
      Configuration configuration = Configuration.defaults().with("store", store);
      Soundness.of(configuration).check(List.of(program)).assertPassed();
      assertTrue(
          Analyzer.of(configuration).analyze(program).failures().stream()
              .anyMatch(failure -> failure.kind().equals("not-a-function")));
    }
  }
}
