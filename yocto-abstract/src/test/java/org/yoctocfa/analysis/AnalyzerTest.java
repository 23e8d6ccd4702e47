package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.yoctocfa.syntax.Program;

class AnalyzerTest {
  /** Each level doubles the number of contexts under a deep policy. */
  private static final Program EXPLOSIVE =
      Program.parse(
          "function unused() {} function f0() {}"
              + IntStream.range(0, 40)
                  .mapToObj(i -> "function f%d() { f%d(); f%d(); }".formatted(i + 1, i, i))
                  .collect(Collectors.joining())
              + "f40();");

  private static Result analyze(String text) {
    return Analyzer.of(Configuration.defaults()).analyze(Program.parse(text));
  }

  private static List<String> findings(Result result) {
    return result.findings().stream().map(each -> each.certainty() + " " + each.rule()).toList();
  }

  @Test
  void answersForEachContextAndJoined() {
    Program program = Program.parse("const id = x => x; id('a'); const y = id('b');");
    Result result = Analyzer.of(Configuration.preset("1cfa")).analyze(program);
    assertEquals("\"b\"", result.variable("y").value().text());
    assertEquals("\"a\" | \"b\"", result.variable("x").value().text());
    assertEquals(
        Set.of("\"a\"", "\"b\""),
        result.variable("x").valueByContext().values().stream()
            .map(AbstractValue::text)
            .collect(Collectors.toSet()));
    assertEquals(List.of(result.function("id")), result.call("id('a')").callees());
    assertThrows(NoSuchElementException.class, () -> result.variable("z"));
    assertThrows(UnsupportedOperationException.class, () -> result.variables().clear());
  }

  @ParameterizedTest
  @EnumSource(Store.class)
  void anAnalysisThatTimesOutClaimsNothing(Store store) {
    Configuration deep = Configuration.defaults().with("context", "stack:40").withStore(store);
    Result result = Analyzer.of(deep).withTimeout(Duration.ofMillis(50)).analyze(EXPLOSIVE);
    assertFalse(result.complete());
    assertTrue(result.function("unused").reachable());
    assertEquals(List.of(), findings(result));
  }

  @Test
  void aListenerCanCancel() {
    List<Analyzer.Progress> heard = new ArrayList<>();
    Result result =
        Analyzer.of(Configuration.defaults().with("context", "set"))
            .withProgress(heard::add)
            .withCancellation(() -> heard.size() >= 3)
            .analyze(EXPLOSIVE);
    assertFalse(result.complete());
    assertTrue(heard.get(0).steps() < heard.get(2).steps());
  }

  @Test
  void aHostFunctionIsTransparent() {
    HostFunction later = HostFunction.of("later", "function (task) { return task('now'); }");
    Result result =
        Analyzer.of(Configuration.defaults().withHostFunction(later))
            .analyze(Program.parse("function task(when) { return when; } later(task);"));
    assertEquals(List.of(result.function("task")), result.call("later(task)").callees());
    assertEquals("\"now\"", result.value().text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(1)()                   | not-a-function",
        "null.x                  | property-of-nullish",
        "missing                 | undefined-variable",
        "x; let x                | uninitialized-variable",
        "const x = 1; x = 2      | const-assignment",
        "function f() {}         | unreachable-function",
        "throw 1                 | uncaught-exception",
        "for (;;) {}             | never-returns"
      })
  void eachRuleFinds(String program, String rule) {
    assertTrue(findings(analyze(program)).contains("DEFINITE " + rule));
  }

  @Test
  void whatOnlyUnmodelledCodePutsInDoubtStillLeads() {
    Result result =
        analyze("process.dlopen(); (Math.random() < 0.5 ? null : {}).x; function f() {}");
    Finding first = result.findings().get(0);
    assertEquals("POSSIBLE unreachable-function", findings(result).get(0));
    assertTrue(first.message().contains("only doubt"), first.message());
  }
}
