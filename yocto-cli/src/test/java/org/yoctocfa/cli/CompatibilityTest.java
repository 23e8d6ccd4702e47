package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds today's command line against files that release 1.0.0 wrote. */
class CompatibilityTest {
  private static final Path RELEASE = Path.of("src/test/resources/release-1.0.0");
  private static final Path PROGRAM = RELEASE.resolve("program.js");
  private static final Path RESULTS = RELEASE.resolve("results.jsonl");

  /** The path of each leaf with its type, as in {@code .calls[].line: NUMBER}. */
  private static Set<String> shape(String path, JsonNode node) {
    Set<String> leaves = new TreeSet<>();
    if (node.isObject()) {
      node.properties()
          .forEach(key -> leaves.addAll(shape(path + "." + key.getKey(), key.getValue())));
    } else if (node.isArray()) {
      node.forEach(element -> leaves.addAll(shape(path + "[]", element)));
    } else {
      leaves.add(path + ": " + node.getNodeType());
    }
    return leaves;
  }

  private static void assertKeepsKeys(String old, String today) {
    Set<String> keys = shape("", Session.parse(old));
    assertTrue(keys.size() > 10);
    keys.removeAll(shape("", Session.parse(today)));
    assertEquals(Set.of(), keys);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "sarif"})
  void aReportHasEveryKeyThatItHad(String format) throws IOException {
    assertKeepsKeys(
        Files.readString(RELEASE.resolve("report." + format)),
        Session.run("analyze", PROGRAM, "--preset", "0cfa", "--format", format).exits(0).out());
  }

  @Test
  void aRowHasEveryKeyThatItHad() throws IOException {
    assertKeepsKeys(
        Files.readAllLines(RESULTS).get(0),
        Session.run("compare", PROGRAM, "--preset", "0cfa", "--format", "jsonl").exits(0).out());
  }

  @Test
  void anOldResultsFileGivesItsOldRowsAndColumns() throws IOException {
    Session.run("compare", "--merge", RESULTS, "--format", "jsonl")
        .exits(0)
        .prints(Files.readString(RESULTS));
    List<String> old = Files.readAllLines(RELEASE.resolve("results.csv"));
    assertLinesMatch(
        old.stream().map(line -> "\\Q" + line + "\\E(,\\w*)*"),
        Session.run("compare", "--merge", RESULTS, "--format", "csv").exits(0).out().lines());
    Session.run("compare", "--merge", RESULTS, "--format", "html").exits(0).prints("1cfa");
  }

  @Test
  void aSweepAddsToAnOldResultsFile(@TempDir Path folder) throws IOException {
    Path file = Files.copy(RESULTS, folder.resolve("results.jsonl"));
    Session.run("compare", PROGRAM, "--preset", "0cfa", "--results", file).exits(0);
    assertTrue(Files.readString(file).startsWith(Files.readString(RESULTS)));
    assertEquals(3, Files.readAllLines(file).size());
  }

  @Test
  void everyCommandHasTheOptionsThatItHad() throws IOException {
    for (String line : Files.readAllLines(RELEASE.resolve("options.txt"))) {
      List<String> words = List.of(line.split(" +"));
      Set<String> missing = new TreeSet<>(words.subList(1, words.size()));
      missing.removeAll(
          List.of(Session.run(words.get(0), "--help").exits(0).out().split("[\\s,]+")));
      assertEquals(Set.of(), missing, words.get(0));
    }
  }
}
