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

/**
 * Runs the examples of the pages on analyses: each row of options applies to the program above it.
 */
class AnalysesPageTest {
  private static String page(String name) throws IOException {
    return Files.readString(Path.of("../docs", name));
  }

  @Test
  void eachHeuristicAndEachRuleHasARow() throws IOException {
    String page = page("analyses.md") + page("precision.md");
    Stream<String> names =
        Stream.concat(
            Stream.of(Heuristic.values()).map(Heuristic::key),
            Configuration.defaults().rules().stream().map(FindingRule::name));
    assertEquals(List.of(), names.filter(name -> !page.contains("| `" + name + "` |")).toList());
  }

  @TestFactory
  List<DynamicTest> eachRowOfTheOptionsHolds() throws IOException {
    return rows("analyses.md", 30);
  }

  @TestFactory
  List<DynamicTest> eachRowOfPreciseHolds() throws IOException {
    return rows("precision.md", 12);
  }

  private static List<DynamicTest> rows(String name, int least) throws IOException {
    String[] parts = page(name).replaceAll("(?s)```sh\\R.*?```", "").split("```(js)?\\R", -1);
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
    assertTrue(tests.size() > least);
    return tests;
  }
}
