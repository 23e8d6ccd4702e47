package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.syntax.Program;

/** Jobs, the outside world, and the other ways in which the library calls the program. */
class JobsTest {
  private static final String ABC = "function a() {} function b() {} function c() {}\n";

  private static Result analyze(String text) {
    return Analyzer.of(Configuration.defaults()).analyze(Program.parse(ABC + text));
  }

  private static List<String> callees(Result result, String call) {
    return result.call(call).callees().stream().map(Result.Function::name).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Promise.resolve(b).then(() => {}); Promise.resolve(a).then((f) => f());",
        "Promise.resolve(b).then(() => Promise.resolve(a)).then((f) => f());",
        "new Promise((yes, no) => (Math.random() ? yes(b) : no(a))).catch((f) => f());",
        "Promise.all([b]); Promise.all([a]).then(([f]) => f());",
        "Promise.resolve(a).finally(() => b).then((f) => f());",
        "let late = null; setTimeout(() => late?.(), 0); setTimeout(() => (late = a), 1000);",
        "new FinalizationRegistry((f) => f()).register({}, a);",
        "if (process.env.ANYTHING === 'x' && process.argv[7] === 'y' && !process.env.HOME) a();",
        "if (process.platform === 'win32' && new Date(0).getHours() === 5) a();",
        "a(); process.exit(0); b();",
        "console.warn = a; console.info = b; console.assert(false);",
        "console.log(new (class extends Set { *[Symbol.iterator]() { a(); } *keys() { b(); } })([1]));",
        "console.log(new (class { static get name() { a(); } get other() { b(); } })());",
        "process.on('uncaught' + 'Exception', a); throw 1;",
        "Error.prepareStackTrace = a; try { null.x; } catch (error) { error.stack; }",
        "function f() { f(); } try { f(); } catch { a(); } try { c(); } catch { b(); }",
        "function f() { try { g(); } catch { a(); } } function g() { try { f(); } catch {} } g();",
        "Object.prototype.__defineGetter__(5, function () { this[0] = a; }); (function (f) { arguments[5]; f(); })(c);"
      })
  void reachesOneFunctionAndNotTheOther(String program) {
    Result result = analyze(program);
    assertTrue(result.function("a").reachable());
    assertFalse(result.function("b").reachable());
    assertTrue(result.findings().stream().noneMatch(found -> found.rule().equals("never-returns")));
  }

  @Test
  void aJobIsACalleeOfTheCallThatRegisteredIt() {
    Result result = analyze("const p = Promise.resolve(); p.then(a); p.then(b); setTimeout(c, 1);");
    assertEquals(List.of("a"), callees(result, "p.then(a)"));
    assertEquals(List.of("b"), callees(result, "p.then(b)"));
    assertEquals(List.of("c"), callees(result, "setTimeout(c, 1)"));
    assertTrue(result.thrown().isEmpty());
  }

  @Test
  void anUnhandledRejectionIsBlamedOnItsCall() {
    Result result = analyze("Promise.reject(new Error());\n\n");
    assertEquals(List.of(2), result.throwers().stream().map(place -> place.line()).toList());
  }

  @Test
  void aProgramThatMayExitNeedNotThrow() {
    Result result = analyze("a(b(c())); if (Math.random()) process.exit(0); throw 1;");
    assertEquals(
        List.of(Finding.Certainty.POSSIBLE),
        result.findings().stream().map(Finding::certainty).toList());
  }

  @Test
  void recursionAloneThrowsNothing() {
    assertTrue(analyze("function f(n) { return n && f(n - 1); } f(9);").thrown().isEmpty());
  }

  @Test
  void theLibrarysHelpersGoUnnamed() {
    Result result = analyze("['2', '1'].sort().map(parseInt);");
    assertEquals(List.of("Array.prototype.sort"), result.call("['2', '1'].sort()").builtins());
    assertEquals(
        List.of("Array.prototype.map", "parseInt"),
        result.call("['2', '1'].sort().map(parseInt)").builtins());
  }
}
