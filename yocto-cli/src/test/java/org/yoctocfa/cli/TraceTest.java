package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yoctocfa.analysis.SemanticsCatalog;
import org.yoctocfa.concrete.Semantics;
import org.yoctocfa.syntax.Language;

class TraceTest {
  @ParameterizedTest
  @EnumSource(Language.class)
  void everySemanticsNamesTheRuleOfEachStep(Language language) {
    for (Semantics semantics : SemanticsCatalog.of(language)) {
      Session session =
          Session.run(
                  "trace",
                  "--lang",
                  language,
                  "--semantics",
                  semantics.name(),
                  "--format",
                  "jsonl",
                  "-e",
                  "(x => x)(y => y)")
              .exits(0);
      List<JsonNode> lines = session.out().lines().map(Session::parse).toList();
      assertTrue(lines.size() > 1, semantics.name());
      for (int i = 0; i < lines.size() - 1; i++) {
        assertEquals(i + 1, lines.get(i).get("step").asInt());
        assertFalse(lines.get(i).get("rule").asText().isEmpty());
        assertEquals(1, lines.get(i).at("/place/line").asInt());
      }
      assertEquals("value", lines.get(lines.size() - 1).get("kind").asText());
    }
  }

  @Test
  void aSmallStepMarksItsRedex() {
    Session.run("trace", "--lang", "javascripty", "-e", "console.log(1 + 2 * 3)")
        .exits(0)
        .prints(
            "console.log(1 + ⟦2 * 3⟧)  →  6    by SearchPrint, SearchBinaryArith2",
            "logs 7",
            "Value: undefined");
  }

  @Test
  void aFailureAndALimitKeepTheStepsBeforeThem(@TempDir Path folder) throws IOException {
    Session.run("trace", "--lang", "pure", "-e", "(1 + 1)(2)")
        .exits(1)
        .prints("⟦(1 + 1)⟧(2)")
        .says("[eval]:1:1: stuck: no rule reduces 2(2)");
    Path file = folder.resolve("steps.jsonl");
    Session.run(
            "trace", "--lang", "pure", "--max-steps", 3, "-o", file, "-e", "(x => x(x))(x => x(x))")
        .exits(3)
        .says("--max-steps");
    assertEquals(
        List.of("reduction", "reduction", "reduction", "limit"),
        Files.readAllLines(file).stream()
            .map(line -> Session.parse(line).get("kind").asText())
            .toList());
  }

  @Test
  void aProgramCannotDriveTheTerminal() {
    Session session =
        Session.run("trace", "--lang", "javascripty", "-e", "console.log('\\x1b[2J'), '\\x1b'")
            .exits(0);
    assertFalse(session.out().contains("\033"));
  }

  @Test
  void addressesOfOneNameAreToldApart() {
    for (String semantics : new String[] {"finite-addresses", "fixed-point"}) {
      Session.run(
              "trace",
              "--lang",
              "yocto",
              "--semantics",
              semantics,
              "-e",
              "(y => y => z => y)(a => a)(x => x)(b => b)")
          .exits(0)
          .prints("[y ↦ y@1:2]", "[y ↦ y@1:7, z ↦ z]", "\"y@1:2\"", "\"y@1:7\"");
    }
  }
}
