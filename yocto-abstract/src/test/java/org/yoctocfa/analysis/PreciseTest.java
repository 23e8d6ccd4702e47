package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Program;

/** What the preset precise keeps apart, and how it gives up. */
class PreciseTest {
  private static final Configuration PRECISE = Configuration.preset("precise");
  private static final String FUNCTIONS = "function a() {} function b() {} function c() {}\n";

  private static Result analyze(Configuration configuration, String text) {
    return Analyzer.of(configuration).analyze(Program.parse(FUNCTIONS + text));
  }

  private static long count(Result result, String statistic) {
    return result.statistics().getOrDefault(statistic, 0L);
  }

  private static List<String> functions(Result result) {
    return result.value().functions().stream().map(Result.Function::name).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const m = new Map(); do { m.set('a', a); m.set('b', b); } while (Math.random() < 0.5); m.get('b');",
        "const from = { p: a, q: b }, to = {}; Object.keys(from).forEach(k => { const f = from[k]; to[k] = () => f; }); to.q();",
        "const from = { p: a, q: b }, to = {}; for (const k in from) { (name => { to[name] = from[name]; })(k); } to.q;",
        "const wrap = f => () => f, twice = f => wrap(wrap(f)); twice(a); twice(b)()();"
      })
  void namesAndValuesStayTogetherWithAndWithoutExactLoading(String text) {
    assertEquals(List.of("b"), functions(analyze(PRECISE, text)));
    assertEquals(
        List.of("b"), functions(analyze(PRECISE.withHeuristics("no-exact-loading"), text)));
  }

  @Test
  void exactLoadingIsBoundedAndGoesOnAfterALongLoop() {
    Result result =
        analyze(
            PRECISE,
            "const o = { f: a }; for (let i = 0; i < 1e9; i++) { if (i === 5e8) o.f = b; } o.f;");
    assertTrue(result.complete());
    assertEquals(List.of("a", "b"), functions(result));
    assertTrue(count(result, "exactSteps") < 1_500_000);
    assertTrue(count(result, "handovers") > 0);
  }

  @Test
  void aDictionaryIsNoPollution() {
    Result result =
        analyze(
            PRECISE,
            "const counts = {}; for (const word of process.argv) counts[word] = (counts[word] || 0) + 1;");
    assertEquals(
        List.of(),
        result.findings().stream()
            .filter(one -> one.rule().equals("prototype-pollution"))
            .toList());
  }

  @Test
  void aCollapsedAnalysisStartsAgainWithLessAndStaysSound() {
    String text =
        """
        const all = [Math.sin, Math.cos, Math.tan], pick = () => all[Math.floor(Math.random() * all.length)];
        function go(n) { if (pick()(1) < 2 && n < 1) all.push({}, {}, {}, b); return Math.random() < 0.5 || n > 0 ? pick() : go(n + Math.random()); }
        setInterval(() => { try { go(Math.random()); } catch {} }, 1).unref(); go(Math.random());
        """;
    Configuration tiny = PRECISE.withMerging(2);
    Result result = analyze(tiny, text);
    assertTrue(result.complete());
    assertTrue(count(result, "collapsedAddresses") > 0);
    assertTrue(count(result, "restarts") > 0);
    Soundness.of(tiny).check(List.of(Program.parse(FUNCTIONS + text))).assertPassed();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "async function f() { [].push(await 0); } f();",
        "const o = { m(x) { return this.v + x; }, v: 1 }; function* g() { o.m(yield); } const i = g(); i.next(); i.next(2);",
        "const o = { m() { return this; } }; async function f() { o.m(Math.random() < 0.5 ? await 0 : 1); } f();",
        "new Promise(function () {}).then();",
        "class E { static name } Object.getOwnPropertyNames(E)[0];",
        "function f() {} f.prototype = {}; f.name = 1; Object.getOwnPropertyNames(f)[0];"
      })
  void exactStepsCoverTheRun(String text) {
    Soundness.of(PRECISE).check(List.of(Program.parse(text))).assertPassed();
  }

  @Test
  void oneNameInAVarIsNotAssumedAway() {
    Result result =
        analyze(
            PRECISE.withHeuristics("no-exact-loading"),
            "var name = 'constructor'; function get() { return Object.prototype[name]; } get() === Object ? b : a;");
    assertTrue(functions(result).contains("b"));
  }
}
