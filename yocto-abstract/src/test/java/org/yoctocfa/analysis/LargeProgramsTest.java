package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Program;

/** What the engines do when sets grow large or keys are unknown. */
class LargeProgramsTest {
  private static final String ABC = "function a() {} function b() {} function c() {}\n";

  private static String repeat(int times, String pattern) {
    return IntStream.range(0, times)
        .mapToObj(i -> pattern.replace("#", Integer.toString(i)))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static Result analyzeAndCheck(Configuration configuration, String text) {
    Program program = Program.parse(text);
    Soundness.of(configuration).check(List.of(program)).assertPassed();
    return Analyzer.of(configuration).analyze(program);
  }

  private static Result analyzeAndCheck(String text) {
    return analyzeAndCheck(Configuration.defaults(), text);
  }

  private static List<String> names(List<Result.Function> functions) {
    return functions.stream().map(Result.Function::name).toList();
  }

  private static long merged(Result result) {
    return result.statistics().getOrDefault("pooledAddresses", 0L);
  }

  @Test
  void aWriteThroughAPoolReachesItsMembersAndNoOthers() {
    Result result =
        analyzeAndCheck(
            ABC
                + "function Box() { this.f = a; } const first = new Box(), other = { f: c };\n"
                + "const all = [first];\n"
                + repeat(80, "all.push(new Box());")
                + "for (const box of all) box.f = b; first.f(); other.f();");
    assertEquals(81, merged(result));
    assertEquals(List.of("a", "b"), names(result.call("first.f()").callees()));
    assertEquals(List.of("c"), names(result.call("other.f()").callees()));
  }

  @Test
  void aPoolOfFunctionsIsCalledAndConstructed() {
    Result result =
        analyzeAndCheck(
            ABC
                + "const all = [];\n"
                + repeat(60, "all.push(function f#(g) { if (new.target) this.g = g; return #; });")
                + "for (const F of all) { F(a); new F(b).g(); }");
    assertTrue(merged(result) >= 60);
    assertEquals(60, result.call("F(a)").callees().size());
    assertTrue(names(result.call("new F(b).g()").callees()).contains("b"));
    assertFalse(result.function("c").reachable());
  }

  @Test
  void pollutionOfBuiltInsUnderUnknownNamesIsFollowed() {
    Result result =
        analyzeAndCheck(
            ABC
                + "function hide(text) { return Math.random() < 2 ? text : text +"
                + " Math.random().toFixed(); }\n"
                + "const objects = [];\n"
                + repeat(60, "objects.push([#]);")
                + "for (const o of objects) o[hide('__proto__')][hide('extra')] = a;\n"
                + "[].extra(); objects[3][hide('extra')](b);");
    assertTrue(result.complete());
    assertTrue(names(result.call("[].extra()").callees()).contains("a"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'$' + text", "text + number", "text[0]", "[text, text].join() + 1"})
  void aKeyThatIsNoWordFindsNothingInherited(String key) {
    Result result =
        analyzeAndCheck(
            ABC
                + "const number = Math.random(), text = number.toFixed(), table = { name: a };\n"
                + ("table["
                    + key
                    + "] = b; const found = table["
                    + key
                    + "], named = table.name;"));
    assertEquals("undefined | function b", result.variable("found").value().text());
    assertEquals("function a", result.variable("named").value().text());
  }

  @Test
  void aNullishObjectIsReportedAtItsFirstAccessOnEachPath() {
    Result result =
        analyzeAndCheck(
            "function f(o, c) { if (c) o.p; o.q; o.r; }\n"
                + "f(Math.random() < 2 ? {} : null, Math.random() < 0.5);");
    assertEquals(
        List.of("o.p", "o.q"), result.failures().stream().map(f -> f.place().text()).toList());
  }

  @Test
  void theAutomaticStoreIsFlowSensitiveUntilSetsGrowLarge() {
    Configuration auto = Configuration.defaults().withStore(Store.AUTO);
    String overwrite = ABC + "const o = { f: a }; o.f = b; o.f();\n";
    assertEquals(List.of("b"), names(analyzeAndCheck(auto, overwrite).call("o.f()").callees()));

    Result large =
        analyzeAndCheck(
            auto, overwrite + "function id(x) { return x; }\n" + repeat(400, "id({});"));
    assertTrue(large.complete());
    assertEquals(1, large.statistics().get("stores"));
    assertEquals(List.of("a", "b"), names(large.call("o.f()").callees()));
  }

  @Test
  void whatIsHandedToSomethingUnmodelledIsCalled() {
    Result result =
        Analyzer.of(Configuration.defaults())
            .analyze(
                Program.parse(ABC + "Intl.Collator({ nested: [a] }); Promise.resolve().then(b);"));
    assertTrue(result.function("a").reachable());
    assertEquals(List.of("b"), names(result.call("Promise.resolve().then(b)").callees()));
    assertFalse(result.function("c").reachable());
  }

  @Test
  void theCallerOfASloppyFunctionIsReportedAsUnmodelled() {
    Result result =
        Analyzer.of(Configuration.defaults())
            .analyze(Program.parse("function f() { f.caller; ({}).caller; } f();"));
    assertEquals(
        List.of("f.caller Function.prototype.caller"),
        result.unmodelled().stream().map(use -> use.place().text() + " " + use.name()).toList());
  }
}
