package org.yoctocfa.analysis.internal.precision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Checked;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.analysis.kit.Programs;
import org.yoctocfa.analysis.kit.Soundness;
import org.yoctocfa.syntax.Language;
import org.yoctocfa.syntax.Program;

/** Merging happens only when it is allowed, and a result says so whenever it has. */
@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class MergingTest {
  private static final String BOXES =
      """
      function a() {} function b() {} function c() {}
      const boxes = [{ f: a }, { f: b }, { f: b }], other = { f: c };
      boxes[Math.floor(Math.random() * 3)];
      """;

  private static Result analyze(Configuration configuration, String text) {
    Program program = Program.parse(text);
    Soundness.of(configuration).check(List.of(program)).assertPassed();
    return Analyzer.of(configuration).analyze(program);
  }

  private static long count(Result result, String statistic) {
    return result.statistics().getOrDefault(statistic, 0L);
  }

  @Test
  void aSetIsMergedOnlyAboveTheLimit() {
    assertFalse(analyze(Configuration.defaults().withMerging(3), BOXES).merged());
    Result merged = analyze(Configuration.defaults().withMerging(2), BOXES + "other.f;");
    assertTrue(merged.merged());
    assertEquals(3, count(merged, "pooledAddresses"));
    assertEquals("function c", merged.value().text());
  }

  @Test
  void aVagueCallSharesItsBuiltInsAndSaysSo() {
    String text =
        "const m = Math; [m.sin, m.cos, m.tan, m.abs, m.exp, m.log, m.ceil, m.sign, m.sqrt]"
            + "[Math.floor(Math.random() * 9)](1);";
    Result shared = analyze(Configuration.defaults(), text);
    assertTrue(shared.merged());
    assertEquals(0, count(shared, "pooledAddresses"));
    assertFalse(
        analyze(Configuration.defaults().withHeuristics("no-shared-built-ins"), text).merged());
    assertFalse(analyze(Configuration.defaults().withoutMerging(), text).merged());
  }

  @Test
  void onlyCollapseMergesAcrossKinds() {
    String text =
        BOXES
            + "const all = [Math.sin, Math.cos, Math.tan]; const pick = () => all[Math.floor(Math.random() * all.length)];"
            + "if (pick()(1) < 2) all.push(boxes[0], boxes[1], boxes[2]); pick();";
    Configuration tiny = Configuration.defaults().withMerging(2);
    assertTrue(count(analyze(tiny, text), "collapsedAddresses") > 0);
    Result apart = analyze(tiny.withHeuristics("no-collapse"), text);
    assertTrue(apart.merged());
    assertEquals(0, count(apart, "collapsedAddresses"));
  }

  @Provide
  Arbitrary<Program> terms() {
    return Programs.of(Language.YOCTO);
  }

  @Provide
  Arbitrary<String> textbook() {
    return Arbitraries.of("0cfa", "1cfa", "2cfa", "mcfa");
  }

  /** The papers define their analyses on the λ-calculus, which gives no heuristic a hold. */
  @Property(tries = 60, seed = "1")
  void withoutMergingNoHeuristicChangesATextbookAnalysis(
      @ForAll("terms") Program program, @ForAll("textbook") String preset) {
    Configuration textbook = Configuration.preset(preset).withoutMerging();
    Result usual = Analyzer.of(textbook).analyze(program);
    Result bare = Analyzer.of(textbook.withHeuristics("none")).analyze(program);
    assertFalse(usual.merged());
    assertEquals(facts(bare), facts(usual));
    Checked.atLeast(
        30, "terms with several calls", usual.complete() && count(usual, "activations") > 2);
  }

  private static List<Object> facts(Result result) {
    return List.of(
        count(result, "states"),
        result.value().text(),
        result.variables().stream().map(variable -> variable.value().text()).toList());
  }
}
