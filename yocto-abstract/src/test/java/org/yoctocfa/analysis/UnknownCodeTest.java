package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

class UnknownCodeTest {
  private static final String START =
      "function a() {} function b() {} const v8 = require('v8'), u = v8.serialize;\n";
  private static final List<String> STORES = List.of("global", "flow", "state");

  private static Result analyze(String store, String text) {
    return Analyzer.of(Configuration.defaults().with("store", store))
        .analyze(Program.parse(START + text));
  }

  private static boolean reachesB(Result result) {
    return result.functions().stream().anyMatch(f -> f.name().equals("b") && f.reachable());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " # ",
      textBlock =
          """
          what is reachable escapes # u({ deep: [new Map([[1, b]])] })
          so does what is returned # u(() => b)
          and what is thrown # u(() => { throw b })
          and what is stored later # const o = {}; u(o); o.x = b
          and what is written through an unknown value # u().x = b
          or defined through one # Object.defineProperty(u(), "x", { value: b })
          or stored in a built-in # Array.prototype.x = b; u()
          a later job sees later stores # let f = a; u(() => f()); f = b
          a class is constructed # u(class { x = b() })
          a class may extend it # new (class extends v8.Serializer { m() { b() } })().m()
          a function may inherit from it # function A() { v8.Serializer.call(this) } \
            Object.setPrototypeOf(A.prototype, v8.Serializer.prototype); new A().writeHeader(); b()
          it writes # const o = { x: 1 }; u(o); if (o.x === 2) b()
          it writes again later # const o = {}; u(o); o.x = 1; u(); if (o.x === 2) b()
          it deletes # const o = { x: 1 }; u(o); if (!("x" in o)) b()
          it defines symbols # const o = {}; u(o); for (const x of o) b()
          it applies built-in methods # const m = new Map(); u(m); if (m.get(1) === 2) b()
          it detaches a buffer # const x = new ArrayBuffer(1); u(x); if (x.detached) b()
          it shrinks that of a view # const x = new Uint8Array(1); u(x); try { x.at(0) } catch { b() }
          it is a hook of the loader # module.constructor._load = b
          or one that modules inherit # require("module").prototype.require = b
          it is a loader # require.extensions[".x"] = b
          it changes global variables # var x = 1; u(globalThis); if (x === 2) b()
          its value may be an escaped one # const o = {}; if (u(o) === o) b()
          or any symbol # const s = u(); if (typeof s === "symbol" && s === Symbol.iterator) b()
          """)
  void covers(String what, String text) {
    for (String store : STORES) {
      assertTrue(reachesB(analyze(store, text)), what + ", with " + store);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " # ",
      textBlock =
          """
          what has not escaped # const o = { x: b }; u({ x: a }); o.x
          a closure's variables # const x = b; u(() => x === a); x
          the built-ins # u(Array.prototype, [], {}); [a].concat().length; Object(b).valueOf()
          a set too large to keep apart # const o = { x: b }; u([%s]); o.x
          """)
  void spares(String what, String text) {
    for (String store : STORES) {
      Result result = analyze(store, text.formatted("{ x: a }, ".repeat(60)));
      assertEquals("function b", result.value().text(), what);
      assertFalse(reachesB(result), what + ", with " + store);
    }
  }

  @Test
  void anUnknownValueAbsorbsOnlyTheObjectsThatHaveEscaped() {
    String text =
        "const given = [], kept = {}, box = { x: u(given) }; box.x = given; box.x = kept; box.x";
    Analyzer listing = Analyzer.of(Configuration.defaults().withHeuristics("no-absorb-escaped"));
    assertEquals(
        "unknown | array at 2:15 | object at 2:26",
        listing.analyze(Program.parse(START + text)).value().text());
    assertEquals("unknown | object at 2:26", analyze("global", text).value().text());
  }

  @Test
  void aFlowSensitiveStoreKnowsWhenAnObjectEscapes() {
    String text = "const o = { x: b }; const x = o.x; u(o); x";
    assertEquals("function b", analyze("flow", text).value().text());
  }

  @Test
  void anUnknownValueMayBeAnyEscapedFunction() {
    List<Result.Function> functions = analyze("global", "u(b)").value().functions();
    assertEquals(List.of("b"), functions.stream().map(Result.Function::name).toList());
  }

  @Test
  void anUnknownClientIsNotReported() {
    Configuration configuration =
        Configuration.defaults()
            .withHostFunction(HostFunction.of("publish", "(x) => handToUnknownClient(x)"));
    Result result = Analyzer.of(configuration).analyze(Program.parse("publish({ b() {} })"));
    assertTrue(reachesB(result));
    assertEquals(List.of(), result.unmodelled());
  }

  @ParameterizedTest
  @CsvSource({"global, 150", "flow, 25"})
  void aRandomClientStaysWithinTheAnalysis(String store, int programs) {
    Soundness.of(Configuration.defaults().with("store", store))
        .withUnknownCode()
        .checkRandom(Language.JS, programs, 1)
        .assertPassed();
  }

  @Test
  void unknownCodeSubscribesToNoChannel() {
    Result result =
        Analyzer.of(Configuration.defaults())
            .analyze(
                Program.parse(
                    """
            const channel = require('diagnostics_channel').channel('c');
            require('vm').runInNewContext('1');
            channel.publish(function published() {});
            """));
    assertFalse(result.function("published").reachable());
  }
}
