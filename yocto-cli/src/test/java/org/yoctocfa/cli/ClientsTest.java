package org.yoctocfa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --taint} and {@code --library} in each format. */
class ClientsTest {
  private static final String LIBRARY =
      "function dead() {}\nexports.run = (text) =>\n require('fs').rmSync(text);";
  private static final List<String> PATH =
      List.of("comes from the client", "is given to text", "is passed to fs.rmSync");

  private static Session analyze(String format) {
    return Session.run("analyze", "--library", "--taint", "node", "--format", format, "-e", LIBRARY)
        .exits(0);
  }

  @Test
  void theTextShowsThePathAndWhatAClientCanReach() {
    analyze("text")
        .prints(PATH.toArray(String[]::new))
        .prints(
            "dead is never called",
            "A client may call",
            "a client may call 1 function and reach 0 more; 1 dead");
  }

  @Test
  void jsonHasThePathAndTheLibrary() {
    JsonNode report = analyze("json").json();
    assertEquals(PATH, report.at("/findings/1/path").findValuesAsText("text"));
    assertEquals(Session.parse("{\"entries\": [0], \"callable\": [1]}"), report.get("library"));
  }

  @Test
  void sarifHasThePathAsACodeFlow() {
    JsonNode flow = analyze("sarif").json().findValue("codeFlows").at("/0/threadFlows/0/locations");
    assertEquals(
        PATH,
        flow.findValues("message").stream().map(message -> message.get("text").asText()).toList());
    assertEquals(List.of("2", "2", "3"), flow.findValuesAsText("startLine"));
  }

  @Test
  void thePageHasThePath() {
    analyze("html").prints(PATH.toArray(String[]::new));
  }

  @Test
  void badRulesAreRefusedAndUnmatchedNamesWarnedOf(@TempDir Path folder) throws IOException {
    Path rules = folder.resolve("rules.json");
    Session.run("analyze", "--taint", rules, "-e", "1").exits(2).says("rules.json: no such file");
    Files.writeString(rules, "{\"sinks\": [3]}");
    Session.run("analyze", "--taint", rules, "-e", "1")
        .exits(2)
        .says("rules.json:1:12: expected a name");
    Files.writeString(rules, "{\"sinks\": [\"none\"]}");
    Session.run("analyze", "--taint", rules, "-e", "1")
        .exits(0)
        .says("rules.json:1:12: warning: none matches nothing");
    Session.run("analyze", "--taint", rules, "-e", "1", "-o", rules).exits(2);
    assertTrue(Files.readString(rules).contains("none"));
  }

  @Test
  void aLibraryIsJavaScript() {
    Session.run("analyze", "--library", "--lang", "yocto", "-e", "x => x")
        .exits(2)
        .says("--library is for js");
  }
}
