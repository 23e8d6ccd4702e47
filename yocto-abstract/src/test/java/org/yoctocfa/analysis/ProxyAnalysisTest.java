package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Program;

/** A trap decides what an operation on a proxy gives, in every engine. */
class ProxyAnalysisTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " # ",
      textBlock =
          """
          function b # new Proxy({ x: a }, { get: () => b }).x
          function b # new Proxy({ x: b, y: a }, {}).x
          function b # new Proxy({ x: b, y: a }, { get: (t, k, r) => Reflect.get(t, k, r) }).x
          function b # Object.create(new Proxy({}, { get: () => b })).x
          function b # const o = { x: b }; new Proxy(o, { set: () => true }).x = a; o.x
          function b # let r = b; new Proxy({}, { set(t, k, v) { r = v; return true } }).x = b; r
          function b # new Proxy(a, { apply: () => b })()
          function b # new Proxy((x, y) => y, {})(a, b)
          function b # new (new Proxy(a, { construct: () => b }))()
          function b # class A { m() { return b } } new (new Proxy(A, {}))().m()
          function b # Object.getPrototypeOf(new Proxy({}, { getPrototypeOf: () => b }))
          true # "x" in new Proxy({}, { has: () => 1 })
          false # delete new Proxy({}, { deleteProperty: () => 0 }).x
          true # Array.isArray(new Proxy([], {}))
          "function" # typeof new Proxy(a, {})
          "k" # let r = "k"; for (r in new Proxy({}, { ownKeys: () => ["k"] })); r
          function b # Reflect.apply((x, y) => y, null, [a, b])
          function b # Reflect.construct(class { x = b }, []).x
          """)
  void comesTo(String value, String text) {
    Program program = Program.parse("function a() {} function b() {}\n" + text);
    for (String store : List.of("global", "flow", "state")) {
      Configuration configuration = Configuration.defaults().with("store", store);
      Result result = Analyzer.of(configuration).analyze(program);
      assertEquals(value, result.value().text(), store);
      assertEquals(List.of(), result.unmodelled());
      Soundness.of(configuration).check(List.of(program)).assertPassed();
    }
  }

  /** The names of the methods meet in the proxy, though the program computes none. */
  @Test
  void aProxyWithoutTrapsNeedsNoAssumption() {
    Configuration configuration =
        Configuration.defaults().with("strings", "constant").withHeuristics("assume-no-pollution");
    Result result = Analyzer.of(configuration).analyze(Program.parse("new Proxy({}, {}) + 0;"));
    assertTrue(result.value().mayBe("[object Object]0"));
    assertEquals(
        List.of(), result.unmodelled().stream().filter(Result.Unmodelled::assumed).toList());
  }
}
