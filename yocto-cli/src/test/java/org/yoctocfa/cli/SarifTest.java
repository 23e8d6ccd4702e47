package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What GitHub's code scanning asks of a log beyond the schema. */
class SarifTest {
  private static JsonNode run(String program) {
    return Session.run("analyze", "--format", "sarif", "-e", program).exits(0).json().at("/runs/0");
  }

  @Test
  void everyRuleIsExplained() {
    JsonNode rules = run("1").at("/tool/driver/rules");
    assertTrue(rules.size() >= 8);
    for (JsonNode rule : rules) {
      String summary = rule.at("/shortDescription/text").asText();
      String meaning = rule.at("/fullDescription/text").asText();
      assertFalse(summary.isEmpty());
      assertTrue(meaning.length() > summary.length() && meaning.length() <= 1024, meaning);
      assertTrue(
          rule.at("/help/text").asText().endsWith("yocto-ignore " + rule.get("id").asText()));
    }
  }

  @Test
  void fingerprintsDifferAndSurviveOtherEdits() {
    String program = "() => 1; () => 1;\n() => 2;\n() => 2;\n";
    List<String> before = run(program).findValuesAsText("primaryLocationLineHash");
    assertEquals(4, Set.copyOf(before).size());
    String edited = "// new\r\nlet a;\n" + program.indent(4) + "a = 1;";
    assertEquals(before, run(edited).findValuesAsText("primaryLocationLineHash"));
  }

  @Test
  void linesAreCountedAsTheLogSays() {
    JsonNode run = run("1;\u2028() => 1");
    assertEquals(2, run.findValue("startLine").asInt());
    assertEquals("\u2028", run.at("/newlineSequences/3").asText());
  }

  @Test
  void pathsStartAtTheRepository(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve(".git"));
    Path project = SampleProject.in(folder.resolve("packages/a"));
    JsonNode run = Session.run("analyze", "--format", "sarif", project).json().at("/runs/0");
    assertEquals("packages/a/src/app.js", run.at("/results/0").findValue("uri").asText());
    assertEquals(
        folder.toRealPath().toUri().toString(),
        run.at("/originalUriBaseIds/%SRCROOT%/uri").asText());
  }

  @Test
  void aLogKeepsTheFirst25000ResultsAndSaysSo() {
    Session session =
        Session.run("analyze", "--format", "sarif", "-e", "() => 1;\n".repeat(25_001) + "null.x")
            .exits(0)
            .says("the last 3 findings of 25003");
    JsonNode run = session.json().at("/runs/0");
    assertEquals(25_000, run.get("results").size());
    assertEquals("property-of-nullish", run.at("/results/0/ruleId").asText());
    assertTrue(run.get("invocations").toString().contains("the last 3 findings"));
  }
}
