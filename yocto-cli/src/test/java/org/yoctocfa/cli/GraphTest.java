package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphTest {
  @Test
  void marksThePathOfEachStrategy() {
    Session.run("graph", Session.ROOT.resolve("examples/sharing.pure"))
        .exits(0)
        .prints(
            "digraph",
            "[label=\"z => z\", peripheries=2]",
            "β\\nby-value\\nby-name",
            "assoc\\nby-need");
  }

  @Test
  void drawsAPartOfAnEndlessGraphAndSaysSo() {
    Session session =
        Session.run(
            "graph", "--lang", "pure", "--max-nodes", 3, "-e", "(x => x(x)(x))(x => x(x)(x))");
    assertTrue(session.exits(3).says("--max-nodes").prints("dotted").out().endsWith("}\n"));
  }

  @Test
  void anEndlessPathByNeedLeavesTheGraphComplete() {
    Session.run("graph", "--lang", "pure", "-e", "(x => x(x))(x => x(x))")
        .exits(0)
        .prints("n0 -> n0")
        .says("goes on");
  }

  @Test
  void framesEachScopeAndQuotesKeys() {
    Session.run("graph", "--lang", "pure", "--kind", "lambda", "-e", "x => ({'\"];': x})")
        .exits(0)
        .prints(
            "subgraph cluster_0",
            "[label=\"Prop \\\"\\\\\\\"];\\\"\"]",
            "n2 -> n0 [label=\"x\", style=dashed");
  }

  @Test
  void thePreGraphHasABlackHoleForEachUseOfAName() {
    Session.run("graph", "--lang", "pure", "--kind", "pre", "-e", "x => x(x)")
        .exits(0)
        .prints(
            "n2 [label=\"•\"]",
            "n3 [label=\"•\"]",
            "n1 -> n2 ",
            "n1 -> n3 ",
            "n3 -> n0 [label=\"x\", style=dashed");
    Session.run("graph", "--lang", "pure", "--kind", "pre", "-e", "((x = () => x()) => x())()")
        .exits(0)
        .prints("root -> n0;", "n0 -> n1 [label=\"x\"]", "n1 -> n1 [label=\"x\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "!1; 1; 0",
        "!false; 2; true",
        "0 || 1; 3; 1",
        "1 || 0; 4; 1",
        "0 && 1; 5; 0",
        "1 && 0; 6; 0",
        "!1 || 0; 1, 7; 0",
        "1 || !1; 1, 8; 1",
        "!0 && 1; 2, 9; 1",
        "0 || 1 && !0; 2, 10, 8; 1",
        "!(1 && 1); 6, 11; 0"
      })
  void aBooleanFormulaReducesByTheNumberedRules(String formula, String rule, String answer) {
    String dot =
        Session.run("graph", "--lang", "pure", "--kind", "boolean", "-e", formula)
            .exits(0)
            .prints("[label=\"" + rule + "\"]", "[label=\"" + answer + "\", peripheries=2]")
            .out();
    assertEquals(1, dot.lines().filter(line -> line.contains("peripheries")).count());
  }

  @Test
  void whatIsNoBooleanFormulaIsRefusedAtItsPlace() {
    Session.run("graph", "--lang", "pure", "--kind", "boolean", "-e", "1 && 2")
        .exits(2)
        .says("1:6", "Boolean formula");
  }

  @Test
  void printsInformationContent() {
    Session.run("graph", "--lang", "pure", "--kind", "information", "-e", "x => [x + 1, x]")
        .exits(0)
        .prints("x => [Ω, x]\n1 occurrence of Ω");
  }

  @Test
  void refusesOtherLanguages() {
    Session.run("graph", "-e", "x => x").exits(2).says("--lang pure");
  }
}
