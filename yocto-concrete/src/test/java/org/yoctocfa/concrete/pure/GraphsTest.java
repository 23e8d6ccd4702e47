package org.yoctocfa.concrete.pure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yoctocfa.concrete.pure.LambdaGraph.Kind;

/** The thesis's worked examples of graphs and of information content. */
class GraphsTest {
  @Test
  void drawsTheReductionsOfTheRunningExample() {
    ReductionGraph graph = ReductionGraph.of(Pure.parse("(x => x(x))((y => y)(z => z))"), 100);
    assertTrue(graph.complete());
    assertEquals(
        7,
        graph.nodes().stream()
            .filter(node -> node.kind() != ReductionGraph.Kind.OFF_GRAPH)
            .count());
    assertEquals("[z => z]", graph.normalForms().toString());
    assertEquals(
        List.of(3L, 4L, 5L),
        Pure.STRATEGIES.stream()
            .map(
                strategy ->
                    graph.edges().stream()
                        .filter(edge -> edge.strategies().contains(strategy.name()))
                        .count())
            .toList());
  }

  @Test
  void equations11To14Commute() {
    ReductionGraph graph = ReductionGraph.of(Pure.parse("(y => y)(x)((x => x)(y))"), 100);
    assertEquals(
        List.of("(y => y)(x)((x => x)(y))", "x((x => x)(y))", "(y => y)(x)(y)", "x(y)"),
        graph.nodes().stream().limit(4).map(node -> node.term().toString()).toList());
    assertEquals("[x(y)]", graph.normalForms().toString());
  }

  @Test
  void omegaReducesToItselfAndAGrowingTermIsCutOff() {
    ReductionGraph omega = ReductionGraph.of(Pure.parse("(x => x(x))(x => x(x))"), 10);
    assertEquals(
        new ReductionGraph.Edge(0, 0, "β", List.of("by-value", "by-name")), omega.edges().get(0));
    assertTrue(omega.complete());
    ReductionGraph growing = ReductionGraph.of(Pure.parse("(x => x(x)(x))(x => x(x)(x))"), 10);
    assertFalse(growing.complete());
    assertEquals(List.of(), growing.normalForms());
  }

  @Test
  void aLetrecUnfoldsAndIsCollected() {
    assertEquals(
        "[3]",
        ReductionGraph.of(Pure.parse("((a = () => b() + 1, b = () => 2) => a())()"), 100)
            .normalForms()
            .toString());
  }

  @Test
  void variablesAreEdgesOfTheLambdaGraph() {
    LambdaGraph graph =
        LambdaGraph.of(
            Pure.parse(
                "((even = () => x => odd()(x), odd = () => x => even()(x)) => even()(z))()"));
    assertEquals(
        List.of("@ 2 1", "z", "λx 3", "@ 4 ^2 in 2", "λx 5", "@ 2 ^4 in 4"),
        graph.nodes().stream().map(GraphsTest::describe).toList());
    assertEquals(0, graph.root());
  }

  @Test
  void namesDefinedAsEachOtherAreOneBlackHole() {
    LambdaGraph graph =
        LambdaGraph.of(Pure.parse("((x = () => y(), y = () => x()) => [x(), y()])()"));
    assertEquals(
        List.of("Cons 3 1", "Cons 3 2", "Empty", "•"),
        graph.nodes().stream().map(GraphsTest::describe).toList());
    assertEquals(
        Kind.BLACK_HOLE,
        LambdaGraph.of(Pure.parse("((x = () => x()) => x())()")).nodes().get(0).kind());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ((x = () => y => x()) => x())()           # Ω            # 1
          ((x = () => y => x()) => y => x())()      # y => Ω       # 1
          ((x = () => y => x()) => y => y => x())() # y => y => Ω  # 1
          ((x = () => 1) => x => x)()               # x => x       # 0
          (x => x)(1)(2)                            # Ω            # 1
          f => [f(1 + 2), (x => x)(f), 3]           # f => [f(Ω), Ω, 3] # 2
          """)
  void informationContent(String program, String content, int unknowns) {
    InformationContent found = InformationContent.of(Pure.parse(program));
    assertEquals(content, found.term().toString());
    assertEquals(unknowns, found.unknowns());
    assertEquals(unknowns <= 1, found.precedes(InformationContent.of(Pure.parse("1 + 1"))));
  }

  private static String describe(LambdaGraph.Node node) {
    return node.label()
        + node.arguments().stream()
            .map(pointer -> (pointer.backpointer() ? " ^" : " ") + pointer.to())
            .collect(Collectors.joining())
        + (node.scope().isPresent() ? " in " + node.scope().getAsInt() : "");
  }
}
