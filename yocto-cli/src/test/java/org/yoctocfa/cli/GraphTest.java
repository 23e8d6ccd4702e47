package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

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
