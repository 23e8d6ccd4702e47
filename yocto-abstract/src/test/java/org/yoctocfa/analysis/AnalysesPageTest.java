package org.yoctocfa.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.yoctocfa.analysis.internal.Heuristic;
import org.yoctocfa.syntax.Program;

/** Runs the examples of docs/analyses.md: each row of options applies to the program above it. */
class AnalysesPageTest {
  private static String page() throws IOException {
    return Files.readString(Path.of("../docs/analyses.md"));
  }

  @Test
  void eachHeuristicAndEachRuleHasARow() throws IOException {
    String page = page();
    Stream<String> names =
        Stream.concat(
            Stream.of(Heuristic.values()).map(Heuristic::key),
            Configuration.defaults().rules().stream().map(FindingRule::name));
    assertEquals(List.of(), names.filter(name -> !page.contains("| `" + name + "` |")).toList());
  }

  @TestFactory
  List<DynamicTest> eachRowHolds() throws IOException {
    String[] parts = page().replaceAll("(?s)```sh\\R.*?```", "").split("```(js)?\\R", -1);
    List<DynamicTest> tests = new ArrayList<>();
    for (int i = 3; i < parts.length; i += 2) {
      Program program = Program.parse(parts[1] + parts[i]);
      Matcher row =
          java.util.regex.Pattern.compile("(?m)^\\| `--(\\w+ .*)` \\| `(.*)` \\|$")
              .matcher(parts[i + 1]);
      while (row.find()) {
        Map<String, String> options = new HashMap<>();
        for (String option : row.group(1).split(" --", -1)) {
          options.put(option.split(" ", -1)[0], option.split(" ", -1)[1]);
        }
        String expected = row.group(2).replace("\\|", "|");
        Analyzer analyzer = Analyzer.of(Catalog.standard().configure(options));
        tests.add(
            DynamicTest.dynamicTest(
                row.group(1),
                () -> assertEquals(expected, analyzer.analyze(program).value().text())));
      }
    }
    assertTrue(tests.size() > 30);
    return tests;
  }
}
