package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.yoctocfa.analysis.internal.client.taint.Taint;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Program;
import org.yoctocfa.syntax.Source;

/** Exact loading renames what outlives a round of a loop. Clients must not notice. */
class FoldedObjectsTest {
  private static final Configuration PRECISE = Configuration.preset("precise");
  private static final Program PROGRAM =
      Program.parse(
          """
          function target() {} function source() { return "secret"; } function sink() {}
          const all = []; let last, rounds = 0;
          while (Math.random() < 0.1 || rounds++ < 3) {
            for (let i = 0; i < 40; i++);
            const key = Symbol(), secret = source();
            const box = { held: target, key, [key]: sink, secret, read: () => secret };
            all.push(last = box);
          }
          const after = last, got = after.held, keyed = after[after.key];
          sink(all[0].secret);
          sink(after.read());
          sink(after.held);
          """);

  private static Result analyze(Analyzer analyzer) {
    Result result = analyzer.analyze(PROGRAM);
    assertTrue(result.statistics().get("foldedRounds") > 1);
    return result;
  }

  @Test
  void anObjectIsTheSameBeforeAndAfter() {
    Result result = analyze(Analyzer.of(PRECISE));
    List<AbstractObject> after = result.variable("after").value().objects();
    assertFalse(Collections.disjoint(after, result.variable("box").value().objects()));
    assertFalse(after.isEmpty());
    for (AbstractObject object : after) {
      assertEquals("function target", object.property("held").text());
    }
  }

  @Test
  void theDetailsCoverARun() {
    Soundness.of(PRECISE)
        .withCheck("details", DetailChecks::new)
        .check(List.of(PROGRAM))
        .assertPassed();
  }

  @Test
  void labelsSurvive() {
    Taint taint =
        Taint.of(Source.of("rules", "{\"sources\": [\"source\"], \"sinks\": [\"sink\"]}"));
    assertEquals(
        List.of(10, 11),
        analyze(Analyzer.of(taint.addTo(PRECISE))).findings().stream()
            .filter(finding -> finding.rule().equals("tainted-flow"))
            .map(finding -> finding.place().line())
            .toList());
  }

  @Test
  void aChainLeadsBackThroughTheLoop() {
    Result result = analyze(Analyzer.of(PRECISE).explaining());
    for (String name : List.of("got", "keyed")) {
      List<Integer> lines =
          result.why(result.variable(name).place()).get(0).steps().stream()
              .map(step -> step.place().line())
              .distinct()
              .toList();
      assertEquals(List.of(1, 6, 9), lines, name);
    }
  }
}
