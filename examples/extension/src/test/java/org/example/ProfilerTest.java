package org.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.yoctocfa.analysis.Analyzer;
import org.yoctocfa.analysis.Configuration;
import org.yoctocfa.analysis.Result;
import org.yoctocfa.syntax.Program;

class ProfilerTest {
  private final Program program =
      Program.parse(
          """
          const fib = n => (n < 2 ? n : fib(n - 1) + fib(n - 2));
          [5, 10].map(fib);
          """);

  @Test
  void eachCallIsCounted() {
    Map<String, Integer> counts = new TreeMap<>();
    Profiler.profile(program).forEach((edge, count) -> counts.put(edge.site().text(), count));
    assertEquals(Map.of("[5, 10].map(fib)", 2, "fib(n - 1)", 7 + 88, "fib(n - 2)", 7 + 88), counts);
  }

  @Test
  void eachEdgeOfTheRunIsInTheCallGraph() {
    Result result = Analyzer.of(Configuration.defaults()).analyze(program);
    for (Profiler.Edge edge : Profiler.profile(program).keySet()) {
      assertEquals(edge.function(), result.call(edge.site().text()).callees().get(0).place());
    }
  }
}
