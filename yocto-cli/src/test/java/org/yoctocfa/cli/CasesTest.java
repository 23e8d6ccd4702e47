package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small inputs with their right answers, and programs with what Node prints for them. */
class CasesTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  @TestFactory
  List<DynamicTest> cases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : files("cases", ".jsonl")) {
      for (String line : Files.readAllLines(file)) {
        JsonNode expected = Session.parse(line);
        String name = expected.get("name").asText() + " [" + expected.get("args").asText() + "]";
        tests.add(DynamicTest.dynamicTest(name, () -> assertAll(name, () -> check(expected))));
      }
    }
    return tests;
  }

  private static void check(JsonNode expected) {
    Object[] arguments = (expected.get("args").asText() + " -").split(" ", -1);
    Session session =
        Session.reading(expected.get("program").asText(), arguments)
            .exits(expected.path("exit").asInt());
    expected.properties().forEach(field -> check(field.getKey(), field.getValue(), session));
  }

  private static void check(String field, JsonNode wanted, Session session) {
    switch (field) {
      case "stdout" -> assertEquals(wanted.asText(), session.out().replaceFirst("\n\\z", ""));
      case "stderrHas" -> session.says(wanted.asText());
      case "json" -> assertEquals(wanted, session.json());
      case "result" -> {
        JsonNode report = session.json();
        Stream<String> names =
            Streams.stream(report.at("/result/functions"))
                .map(id -> report.at("/functions/" + id + "/name").asText());
        assertEquals(texts(wanted), names.sorted().toList());
      }
      case "definite" ->
          assertTrue(definiteRules(session).contains(wanted.asText()), session.out());
      case "notDefinite" ->
          assertFalse(definiteRules(session).contains(wanted.asText()), session.out());
      case "finding" ->
          assertTrue(
              Streams.stream(session.json().get("findings"))
                  .anyMatch(
                      finding ->
                          finding.get("rule").equals(wanted.get("rule"))
                              && finding.get("line").equals(wanted.get("line"))),
              session.out());
      case "noFinding" -> {
        List<String> rules = session.json().get("findings").findValuesAsText("rule");
        assertEquals(List.of(), texts(wanted).stream().filter(rules::contains).toList());
      }
      case "unmodelled" ->
          assertEquals(texts(wanted), session.json().get("unmodelled").findValuesAsText("name"));
      default -> assertTrue(Set.of("name", "args", "program", "exit").contains(field), field);
    }
  }

  private static List<String> definiteRules(Session session) {
    return Streams.stream(session.json().get("findings"))
        .filter(finding -> finding.get("certainty").asText().equals("definite"))
        .map(finding -> finding.get("rule").asText())
        .toList();
  }

  private static List<String> texts(JsonNode array) {
    return Streams.stream(array).map(JsonNode::asText).toList();
  }

  static List<Path> programs() throws IOException {
    return files("programs", ".js");
  }

  @ParameterizedTest
  @MethodSource("programs")
  void runPrintsWhatNodePrints(Path program) throws IOException {
    String printed = Files.readString(Path.of(program.toString().replaceFirst("js$", "out")));
    assertEquals(printed, Session.run("run", program).exits(0).out());
  }

  @ParameterizedTest
  @MethodSource("programs")
  void analysisCoversTheRun(Path program) {
    Session.run("check", program).exits(0);
  }

  private static List<Path> files(String folder, String extension) throws IOException {
    try (Stream<Path> files = Files.list(RESOURCES.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }
}
